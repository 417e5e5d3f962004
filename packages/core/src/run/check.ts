import { unusedIgnore } from "../checks/configuration/rules/unused-ignore.js";
import { Project } from "../checks/features/records.js";
import { compare, findingKey } from "../engine/compare.js";
import { type Config, CONFIG_FILE } from "../engine/config.js";
import type { LookUp } from "../engine/pull-requests.js";
import { type RunRequest, runRules } from "../engine/run-rules.js";
import { adoptionChange } from "../ledgers/adoption.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Report } from "../report/report.js";
import { UserError } from "../support/errors.js";
import type { Tree } from "../tree/tree.js";
import { type CacheUse, withCache } from "./cache.js";
import { hostOf } from "./host.js";
import { configFileOf, configForBase, configIn } from "./load-config.js";
import type { Repository } from "./repository.js";

/** What every kind of run is given by the command or the action that starts it. */
export interface RunOptions {
  readonly repository: Repository;
  /** The absolute path of a configuration file other than .pmf.yml. */
  readonly configFile?: string;
  readonly lookUpFor: (config: Config) => LookUp;
  /** Absent, nothing is cached. */
  readonly cache?: CacheUse;
}

export interface Trees extends Pick<RunRequest, "head" | "base" | "only"> {
  readonly layer: "pr" | "cycle";
  /** The tree whose configuration both trees are judged under. The head by default. */
  readonly configTree?: Tree;
}

/** Loads the configuration and judges one tree, or the change between two. */
export async function check(options: RunOptions, { configTree, ...trees }: Trees): Promise<Report> {
  const { repository, configFile, lookUpFor } = options;
  const { head, base } = trees;
  const fileIn = (tree: Tree): SourceFile | undefined =>
    configFileOf(repository, tree, configFile, tree === head ? base : head);
  const used = fileIn(configTree ?? head);
  const config = await configIn(used);
  requireRecords(repository, config, base ? [head, base] : [head]);

  const baseConfig = base && (await configForBase(config, base, () => fileIn(base)));
  const request: RunRequest = { ...trees, config, baseConfig, host: hostOf(repository, lookUpFor(config)) };
  const judged = await withCache(options, config, trees.layer === "cycle", () => runRules(request));
  if (!base) return judged;
  const report = {
    ...judged,
    notes: adoptionChange(Project.of(base, baseConfig ?? config), Project.of(head, config)),
  };

  const isUnderHead = (configTree ?? head) === head;
  const other = fileIn(isUnderHead ? base : head);
  if (other?.text === used?.text) return report;
  const otherConfig = await configIn(other).catch(asUserError);
  if (otherConfig instanceof UserError) {
    const note = isUnderHead
      ? "The base's configuration is not valid, so silenced findings were not counted"
      : "This change breaks the configuration";
    return { ...report, notes: [...report.notes, `${note}: ${otherConfig.message}`] };
  }
  if (!isUnderHead)
    return {
      ...report,
      notes: [...report.notes, "This change edits the configuration; it was judged under the base's."],
    };
  return {
    ...report,
    silenced: countSilenced(await runRules({ ...request, config: otherConfig, baseConfig: otherConfig }), report),
  };
}

/** Finding nothing to check is no pass: the folder is probably the wrong one. */
export function requireRecords(repository: Repository, config: Config, trees: readonly Tree[]): void {
  const hasRecords = (tree: Tree): boolean => tree.has(CONFIG_FILE) || Project.of(tree, config).hasRecords();
  if (config.isFromFile || trees.some(hasRecords)) return;
  throw new UserError(
    `nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill, agent, hook or plugin, and no ${CONFIG_FILE}, leaving out what git ignores. ` +
      `Run pmf in the folder that holds the records, or name their paths in ${CONFIG_FILE}.`,
  );
}

function countSilenced(underBase: Report, underHead: Report): number {
  const before = underBase.findings.filter(({ code }) => code !== unusedIgnore.code);
  return compare(before, underHead.findings, findingKey).added.size;
}

function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  throw error;
}
