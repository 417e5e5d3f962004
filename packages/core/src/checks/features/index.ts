import type { Subject } from "../../engine/subject.js";
import { isRecordPath } from "./record-paths.js";
import { featureSettings } from "./settings.js";

export const featureSubject: Subject = {
  settings: featureSettings,
  mayRead: (path, project) => isRecordPath(path, project) || featureSettings(project.config).custom_rules.length > 0,
  load: () => import("./checks.js"),
};
