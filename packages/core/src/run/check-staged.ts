import { SUBJECTS } from "../checks/index.js";
import type { Config } from "../engine/config.js";
import type { Report } from "../engine/report.js";
import { ruleSettings } from "../engine/rule-settings.js";
import type { Work } from "./check-subjects.js";
import { configFileOf, configForBase, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";
import type { StagedTrees } from "./staged-trees.js";
import { StoredReads } from "./stored-reads.js";

/** A rule that judges the other rules' findings needs them all, if the configuration has it run at a commit. */
function needsAllFindings(config: Config): boolean {
  const setting = ruleSettings(config).rules.UNUSED_IGNORE;
  return typeof setting === "object" && setting.layers?.includes("write") === true;
}

/**
 * The write layer on the index: what this commit would add. Only the subjects that it can affect are loaded, unless
 * the report is to list every rule. Without that, a commit that concerns none has no report.
 */
export async function checkStaged(options: RunOptions, trees: StagedTrees, listsEveryRule: true): Promise<Report>;
export async function checkStaged(
  options: RunOptions,
  trees: StagedTrees,
  listsEveryRule: boolean,
): Promise<Report | undefined>;
export async function checkStaged(
  options: RunOptions,
  trees: StagedTrees,
  listsEveryRule: boolean,
): Promise<Report | undefined> {
  const { repository, configFile, cache, trace } = options;
  const { head, base, baseCommit, hasOtherSides } = trees;
  const file = configFileOf(repository, head, configFile, base);
  const config = await configIn(file);
  const baseConfig = await configForBase(config, base, () => configFileOf(repository, base, configFile, head));
  const isPlain = !hasOtherSides && trace === undefined && baseConfig === config && !needsAllFindings(config);
  const stored =
    cache && isPlain && baseCommit !== undefined
      ? await StoredReads.open(repository, base, baseCommit, `${file?.path ?? ""} ${file?.id ?? ""}`)
      : undefined;
  const work: Work[] = needsAllFindings(config)
    ? [{ subjects: [...SUBJECTS.values()] }]
    : [...SUBJECTS].map(([name, subject]) => ({ subjects: [subject], ...stored?.workloadOf(name, base, head) }));
  const report =
    listsEveryRule || work.some(({ focus }) => focus?.length !== 0)
      ? await (
          await import("./check-subjects.js")
        ).checkSubjects(options, trees, { config, baseConfig }, work, listsEveryRule)
      : undefined;
  stored?.save();
  return report;
}
