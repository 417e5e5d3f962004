import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import { isInside, joinPath } from "../../parse/paths.js";
import { featureSettings } from "./settings.js";

const SHARED_FILES = {
  adoption: "measurement-adoption.json",
  history: "measurement-adoption-history.json",
  debt: "documentation-debt.json",
  registry: "feature-registry.json",
  routing: "skill-routing.json",
  manifest: "framework-manifest.json",
} as const;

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

export function isRecordPath(path: string, { config }: Project): boolean {
  const { features, logs, studies, shared } = featureSettings(config).paths;
  return [features, logs, studies, shared].some((folder) => isInside(path, folder));
}
