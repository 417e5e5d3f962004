import type { Subject } from "../../engine/subject.js";

export const jsonSubject: Subject = { mayRead: (path) => path.endsWith(".json"), load: () => import("./checks.js") };
