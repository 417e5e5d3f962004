import type { Subject } from "../../engine/subject.js";

export const specSubject: Subject = { load: () => import("./checks.js") };
