import { joinPath } from "../../parse/paths.js";
import type { Settings } from "../../run/config-schema.js";

const SHARED_FILES = {
  adoption: "measurement-adoption.json",
  history: "measurement-adoption-history.json",
  debt: "documentation-debt.json",
  registry: "feature-registry.json",
  routing: "skill-routing.json",
  manifest: "framework-manifest.json",
} as const;

type Paths = Pick<Settings, "paths">;

export function sharedPath({ paths }: Paths, file: keyof typeof SHARED_FILES): string {
  return joinPath(paths.shared, SHARED_FILES[file]);
}

export function sharedPaths({ paths }: Paths): string[] {
  return Object.values(SHARED_FILES).map((name) => joinPath(paths.shared, name));
}

export function statePath({ paths }: Paths, feature: string): string {
  return joinPath(paths.features, feature, "state.json");
}

export function logPath({ paths }: Paths, feature: string): string {
  return joinPath(paths.logs, `${feature}.log.json`);
}
