import type { Subject } from "../../engine/subject.js";
import { nameOf } from "../../parse/paths.js";
import { isPage } from "./page-paths.js";
import { referenceSettings } from "./settings.js";

export const referenceSubject: Subject = {
  settings: referenceSettings,
  mayRead: (path) => isPage(path) || nameOf(path) === ".gitignore",
  load: () => import("./checks.js"),
};
