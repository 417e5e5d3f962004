import type { Subject } from "../../engine/subject.js";
import { sharedPath } from "../features/record-paths.js";
import { affectsEveryPage, isPage } from "./page-paths.js";
import { referenceSettings } from "./settings.js";

export const referenceSubject: Subject = {
  settings: referenceSettings,
  mayRead: (path, { config }) => isPage(path) || affectsEveryPage(path) || path === sharedPath(config, "routing"),
  load: () => import("./checks.js"),
};
