import { loadChecks } from "../checks/index.js";
import { CONFIG_FILE, DEFAULT_CONFIG } from "../engine/config.js";
import type { Host } from "../engine/host.js";
import type { Layer } from "../engine/layer.js";
import type { LookUp } from "../engine/pull-requests.js";
import type { RuleInfo } from "../engine/rule.js";
import { runRules } from "../engine/run-rules.js";
import { SourceFile } from "../parse/source-file.js";
import { hostOf } from "../run/host.js";
import { parseConfig } from "../run/parse-config.js";
import { asText } from "../support/values.js";
import { emptyTree, overlay } from "../tree/overlay.js";
import { bytesOf, type Files } from "./records.js";

export const NOW = Date.parse("2026-06-01T12:00:00Z");

export const fileOf = (content: string | Buffer | object, path = "file") => new SourceFile(path, bytesOf(content));

export function treeOf(files: Files) {
  return overlay(
    emptyTree,
    new Map(Object.entries(files).flatMap(([path, content]) => (content === null ? [] : [[path, bytesOf(content)]]))),
  );
}

export const configOf = async (yaml?: string) =>
  yaml === undefined ? DEFAULT_CONFIG : parseConfig(fileOf(yaml, ".pmf.yml"));

/** Our repository has the pull requests 1 to 100, acme/site has 8, and nobody can see the others. */
const lookUp: LookUp = (refs) =>
  Promise.resolve(
    refs.map(({ repository, number }) => {
      if (repository === undefined) return { is: number <= 100 ? "exists" : "missing" };
      if (!/^(acme\/)?site$/.test(repository)) return { is: "unknown", reason: "out of sight" };
      return { is: number === 8 ? "exists" : "missing" };
    }),
  );

export interface Trial {
  files: Files;
  before?: Files;
  config?: string;
  layer?: Layer;
  host?: Partial<Host>;
  only?: (rule: RuleInfo) => boolean;
}

export async function checkFiles(
  { files, before, config, layer = before ? "pr" : "cycle", host, only }: Trial,
  head = treeOf(files),
) {
  return runRules({
    checks: await loadChecks(),
    layer,
    only,
    head,
    base: before && treeOf(before),
    config: await configOf(config ?? asText(files[CONFIG_FILE])),
    host: { ...hostOf(undefined, lookUp), now: NOW, ...host },
  });
}
