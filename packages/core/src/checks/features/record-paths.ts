import type { Config } from "../../engine/config.js";
import { joinPath } from "../../parse/paths.js";
import { featureSettings } from "./settings.js";

const SHARED_FILES = {
  adoption: "measurement-adoption.json",
  history: "measurement-adoption-history.json",
  debt: "documentation-debt.json",
  registry: "feature-registry.json",
  routing: "skill-routing.json",
  manifest: "framework-manifest.json",
  changeLog: "change-log.json",
  monitoring: "case-study-monitoring.json",
} as const;

export const MARKER_FILE = ".claude/active-feature";

export function sharedPath(config: Config, file: keyof typeof SHARED_FILES): string {
  return joinPath(featureSettings(config).paths.shared, SHARED_FILES[file]);
}

export function sharedPaths(config: Config): string[] {
  return Object.values(SHARED_FILES).map((name) => joinPath(featureSettings(config).paths.shared, name));
}

export function statePath(config: Config, feature: string): string {
  return joinPath(featureSettings(config).paths.features, feature, "state.json");
}

export function logPath(config: Config, feature: string): string {
  return joinPath(featureSettings(config).paths.logs, `${feature}.log.json`);
}

/** Where pmf case-study starts a feature's study. */
export function studyPath(config: Config, feature: string): string {
  return joinPath(featureSettings(config).paths.studies, `${feature}-case-study.md`);
}

/** The folders of the states and the logs. */
export function recordFolders(config: Config): string[] {
  const { features, logs } = featureSettings(config).paths;
  return [features, logs];
}
