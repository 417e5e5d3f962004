import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { featureSettings } from "@pmf/core/checks/features/settings";
import type { Config } from "@pmf/core/engine/config";
import { joinPath } from "@pmf/core/parse/paths";

const literal = (path: string): string => path.replace(/[*?[\]\\]/g, "\\$&");

/** The records that pmf merges, as globs that both git and pmf read. `prefix` is the project's folder in its repository. */
export function mergedPaths(config: Config, prefix = ""): string[] {
  const { features, logs, smoke, cache } = featureSettings(config).paths;
  const inFolder = (folder: string, glob: string): string => joinPath(literal(prefix + folder), glob);
  return [
    inFolder(features, "*/state.json"),
    inFolder(logs, "*.log.json"),
    inFolder(smoke, "*.json"),
    inFolder(cache, "*/*.json"),
    ...(["adoption", "history", "debt", "registry", "changeLog", "monitoring"] as const).map((name) =>
      literal(prefix + sharedPath(config, name)),
    ),
  ];
}
