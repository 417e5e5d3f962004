import { loadChecks } from "../checks/index.js";
import type { Config } from "../engine/config.js";
import { activeRules } from "../engine/configured-rules.js";
import { Project } from "../engine/project.js";
import { combineReports, type Report } from "../engine/report.js";
import { runRulesOnMerge } from "../engine/run-on-merge.js";
import type { Subject } from "../engine/subject.js";
import { withCache } from "./cache.js";
import { hostOf } from "./host.js";
import type { RunOptions } from "./options.js";
import type { StagedTrees } from "./staged-trees.js";
import type { Workload } from "./stored-reads.js";

export interface Work extends Workload {
  readonly subjects: readonly Subject[];
}

/** The report of a commit that no rule has anything to say about. */
async function emptyReport(project: Project): Promise<Report> {
  const checks = await loadChecks();
  const tallies = activeRules(checks, project.config, "write").map((rule) => ({
    ...rule,
    checked: 0,
    targets: [],
    skips: [],
    excuses: rule.weighsClaims ? [] : undefined,
  }));
  const found = checks.inventory(project, true);
  return { layer: "write", found, findings: [], resolved: [], ignored: [], tallies, silenced: 0, notes: [] };
}

/** Runs each subject that has work on its own, so that its questions are its own. */
export async function checkSubjects(
  options: RunOptions,
  { head, base, otherSides }: StagedTrees,
  configs: { readonly config: Config; readonly baseConfig: Config },
  work: readonly Work[],
  listsEveryRule: boolean,
): Promise<Report | undefined> {
  const { repository, lookUpFor, trace } = options;
  const host = hostOf(repository, lookUpFor(configs.config));
  const request = { ...configs, layer: "write", head, base, host, trace } as const;
  const reports = await withCache(options, configs.config, false, () =>
    Promise.all(
      work
        .filter(({ focus }) => focus?.length !== 0)
        .map(async ({ subjects, ...workload }) =>
          runRulesOnMerge({ ...request, ...workload, checks: await loadChecks([], subjects) }, otherSides),
        ),
    ),
  );
  const related = reports.filter(({ isUnrelated }) => !isUnrelated);
  const [first, ...others] = listsEveryRule
    ? [await emptyReport(Project.of(head, configs.config)), ...related]
    : related;
  return first && { ...combineReports(first, others), isUnrelated: related.length === 0 };
}
