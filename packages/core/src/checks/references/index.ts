import type { Subject } from "../../engine/subject.js";
import { isMarkdown } from "../../parse/paths.js";

export const referenceSubject: Subject = { mayRead: isMarkdown, load: () => import("./checks.js") };
