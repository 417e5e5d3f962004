import type { Subject } from "../../engine/subject.js";
import { isWorkflowPath } from "./paths.js";

export const workflows: Subject = { mayRead: isWorkflowPath, load: () => import("./checks.js") };
