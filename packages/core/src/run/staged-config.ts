import { SUBJECTS } from "../checks/index.js";
import { changedBetween } from "../engine/changed-paths.js";
import { type Config, CONFIG_NAMES } from "../engine/config.js";
import { Project } from "../engine/project.js";
import type { Subject } from "../engine/subject.js";
import { configFileOf, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";
import type { StagedTrees } from "./staged-trees.js";

export function stagedConfig(
  { repository, configFile, extraRules }: RunOptions,
  { head, base }: StagedTrees,
): Promise<Config> {
  return configIn(configFileOf(repository, head, configFile, base), extraRules);
}

/** The subjects that a commit can matter to. Most commits only add and edit files that none reads. */
export async function concernedSubjects(options: RunOptions, trees: StagedTrees): Promise<readonly Subject[]> {
  const project = Project.of(trees.head, await stagedConfig(options, trees));
  const { paths = [], removesFiles } = changedBetween(trees.base, trees.head);
  if (removesFiles || trees.incoming.length > 0 || paths.some((path) => CONFIG_NAMES.includes(path))) return SUBJECTS;
  // Through a link, any file may be a record under another name.
  const names = paths.flatMap((path) => trees.head.namesOf(path));
  return SUBJECTS.filter(({ mayRead }) => names.some((path) => mayRead(path, project)));
}
