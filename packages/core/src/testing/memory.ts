import { defaultConfig } from "../config/config.js";
import { parseConfig } from "../config/parse.js";
import { judge } from "../engine/judge.js";
import type { LookUp } from "../engine/pull-requests.js";
import type { RuleInfo } from "../engine/rule.js";
import type { Layer } from "../engine/terms.js";
import type { World } from "../engine/world.js";
import { SourceFile } from "../read/source-file.js";
import { worldOf } from "../run/world.js";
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
  yaml === undefined ? defaultConfig() : parseConfig(fileOf(yaml, ".pmf.yml"));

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
  world?: Partial<World>;
  only?: (rule: RuleInfo) => boolean;
}

export async function judgeFiles({ files, before, config, layer = before ? "pr" : "cycle", world, only }: Trial) {
  return judge({
    layer,
    only,
    head: treeOf(files),
    base: before && treeOf(before),
    config: await configOf(config),
    world: { ...worldOf(undefined, lookUp), now: NOW, ...world },
  });
}
