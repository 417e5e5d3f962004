import { SUBJECTS } from "../checks/index.js";
import { changedBetween } from "../engine/changed-paths.js";
import type { Config } from "../engine/config.js";
import { Project } from "../engine/project.js";
import { configFileOf, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";
import type { StagedTrees } from "./staged-trees.js";

export function stagedConfig(
  { repository, configFile, extraRules }: RunOptions,
  { head, base }: StagedTrees,
): Promise<Config> {
  return configIn(configFileOf(repository, head, configFile, base), extraRules);
}

/** Whether the commit only adds and edits files that no subject reads, as most commits do. */
export async function concernsNoSubject(options: RunOptions, trees: StagedTrees): Promise<boolean> {
  if (trees.incoming.length > 0) return false;
  const project = Project.of(trees.head, await stagedConfig(options, trees));
  const { paths = [], removesFiles } = changedBetween(trees.base, trees.head);
  // Through a link, any file may be a record under another name.
  const names = paths.flatMap((path) => trees.head.namesOf(path));
  return !removesFiles && !names.some((path) => SUBJECTS.some(({ mayRead }) => mayRead(path, project)));
}
