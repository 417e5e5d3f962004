import type { Subject } from "../../engine/subject.js";
import { isWorkflowPath } from "./paths.js";

export const workflowSubject: Subject = { mayRead: isWorkflowPath, load: () => import("./checks.js") };
