import type { Subject } from "../../engine/subject.js";

export const workflowSubject: Subject = { load: () => import("./checks.js") };
