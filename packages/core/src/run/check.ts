import type { FeatureAccount } from "../api/types.js";
import { unusedIgnore } from "../checks/configuration/rules/unused-ignore.js";
import { changedAccounts } from "../checks/features/accounts.js";
import { featureSettings } from "../checks/features/settings.js";
import { loadChecks } from "../checks/index.js";
import { compare, findingKey } from "../engine/compare.js";
import { type Config, CONFIG_FILE } from "../engine/config.js";
import { Project } from "../engine/project.js";
import type { Report } from "../engine/report.js";
import { type RunRequest, runRules } from "../engine/run-rules.js";
import type { Checks } from "../engine/subject.js";
import { adoptionChange } from "../ledgers/adoption.js";
import type { SourceFile } from "../parse/source-file.js";
import { UserError } from "../support/errors.js";
import { isEmpty } from "../support/values.js";
import type { Tree } from "../tree/tree.js";
import { withCache } from "./cache.js";
import { presentCodeOf } from "./code-version.js";
import { hostOf } from "./host.js";
import { configFileOf, configForBase, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";
import type { Repository } from "./repository.js";

export interface Trees extends Pick<RunRequest, "head" | "base" | "only"> {
  readonly layer: "pr" | "cycle";
  /** The tree whose configuration both trees are judged under. The head by default. */
  readonly configTree?: Tree;
  /** The author's own commit, where the head is a trial merge of it. Their tests ran on that. */
  readonly authoredCommit?: () => Promise<string | undefined>;
}

/** Loads the configuration and checks one tree, or the change between two. */
export async function check(options: RunOptions, { configTree, authoredCommit, ...trees }: Trees): Promise<Report> {
  const { repository, configFile, lookUpFor, extraRules, trace } = options;
  const { head, base } = trees;
  const fileIn = (tree: Tree): SourceFile | undefined =>
    configFileOf(repository, tree, configFile, tree === head ? base : head);
  const used = fileIn(configTree ?? head);
  const config = await configIn(used, extraRules);
  const checks = await loadChecks(extraRules);

  const baseConfig = base && (await configForBase(config, base, () => fileIn(base)));
  const request: RunRequest = {
    ...trees,
    checks,
    trace,
    config,
    baseConfig,
    host: hostOf(repository, lookUpFor(config)),
  };
  const judged = await withCache(options, config, trees.layer === "cycle", () => {
    if (!extraRules?.length) requireRecords(repository, checks, config, base ? [head, base] : [head]);
    return runRules(request);
  });
  if (!base) return judged;
  const [before, after] = [Project.of(base, baseConfig ?? config), Project.of(head, config)];
  const accountsAt = (commit: string | undefined): FeatureAccount[] =>
    changedAccounts(before, after, presentCodeOf({ repository, config }, commit));
  const accounts = accountsAt(head.commit);
  const authored = accounts.some(({ tests }) => tests?.is_current === false) ? await authoredCommit?.() : undefined;
  const report = {
    ...judged,
    notes: adoptionChange(before, after),
    accounts: authored === undefined ? accounts : accountsAt(authored),
  };

  const isUnderHead = (configTree ?? head) === head;
  const other = fileIn(isUnderHead ? base : head);
  if (other?.text === used?.text) return report;
  const otherConfig = await configIn(other, extraRules).catch(asUserError);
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
export function requireRecords(
  repository: Repository,
  checks: Required<Checks>,
  config: Config,
  trees: readonly Tree[],
): void {
  const hasRecords = (tree: Tree): boolean =>
    tree.has(CONFIG_FILE) ||
    checks.inventory(Project.of(tree, config), true).some(({ value }) => !isEmpty(value) && value !== 0);
  if (config.isFromFile || trees.some(hasRecords)) return;
  throw new UserError(
    `nothing to check in ${repository.root}: no feature in ${featureSettings(config).paths.features}, no case study in ${featureSettings(config).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, no workflow, and no ${CONFIG_FILE}, leaving out what git ignores. ` +
      `Run pmf in the folder that holds the records, name their paths in ${CONFIG_FILE}, or start the lifecycle here with pmf init.`,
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
