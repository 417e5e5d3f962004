import type { Subject } from "../../engine/subject.js";
import { isMarkdown } from "../../parse/paths.js";

export const specSubject: Subject = {
  mayRead: (path) => isMarkdown(path) || /(?:^|[/.])(?:config|schema|openspec)\.ya?ml$/.test(path),
  load: () => import("./checks.js"),
};
