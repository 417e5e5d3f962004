import { brokenPrCitation } from "../checks/features/rules/study/broken-pr-citation.js";
import { featureSettings } from "../checks/features/settings.js";
import { loadChecks } from "../checks/index.js";
import { configuredRules } from "../engine/configured-rules.js";
import type { RuleTally } from "../engine/evaluate.js";
import { fingerprintOf } from "../engine/finding.js";
import { runRules } from "../engine/run-rules.js";
import { compareWithSnapshot, type Cycle, type CycleComparison } from "../ledgers/cycle-regressions.js";
import { contentsOf, snapshotData } from "../ledgers/snapshot.js";
import { renamesSince } from "../ledgers/snapshot-renames.js";
import type { StoredSnapshot } from "../ledgers/snapshot-store.js";
import type { CycleTrigger } from "../ledgers/triggers.js";
import { jsonBytes } from "../parse/json-document.js";
import { unique } from "../support/lists.js";
import { firstCommitDays } from "../tree/git/commits.js";
import { withCache } from "./cache.js";
import { hostOf } from "./host.js";
import type { RunOptions } from "./options.js";
import { type CommitFinder, type StoredRecords, treeFinder } from "./stored-records.js";

export interface CycleOptions {
  readonly records: StoredRecords;
  readonly commitFinder: CommitFinder;
  /** Present when a snapshot is wanted. */
  readonly trigger?: CycleTrigger;
  /** The newest stored snapshot by default. */
  readonly compareTo?: StoredSnapshot;
  readonly acceptedUntil?: string;
}

/** Checks the working tree and compares it with a snapshot. It writes nothing. */
export async function runCycle(
  options: RunOptions,
  { records, commitFinder, trigger, compareTo, acceptedUntil }: CycleOptions,
): Promise<Cycle> {
  const { repository, lookUpFor } = options;
  const { project, snapshots } = records;
  const { tree, config } = project;
  const checkout = trigger && repository.checkout;
  // git walks the history while the rules run.
  const history = Promise.all([
    checkout && firstCommitDays(checkout.git, featureSettings(config).paths.studies),
    checkout?.git.start(["rev-parse", "--verify", "--quiet", "HEAD"]),
  ]);
  const host = hostOf(repository, lookUpFor(config));
  const checks = await loadChecks();
  const judged = await withCache(options, config, true, () =>
    runRules({ checks, layer: "cycle", head: tree, config, host }),
  );
  const time = new Date(host.now).toISOString();
  const contents = contentsOf(project);

  const { found, faults } = compareTo ? { found: compareTo, faults: [] } : snapshots.newest();
  const notes = faults.map((why) => `A snapshot cannot be read and was passed over: ${why}.`);
  const report = {
    ...judged,
    notes: [...notes, found ? `Compared with ${found.path}.` : "There is no earlier snapshot to compare with."],
  };
  const treeAt = treeFinder(repository, commitFinder);
  const previous = found?.snapshot;
  const comparison: CycleComparison = previous
    ? compareWithSnapshot({
        project,
        contents,
        report,
        previous,
        time,
        acceptedUntil,
        newPathOf: await renamesSince(previous, project, checks.folderRecords, treeAt),
      })
    : { fresh: [], open: [], newlyChecked: [], carriedOver: [] };

  // A rule that had to skip everything has not run, unless its earlier findings are carried over.
  const ranNow = report.tallies.filter(
    ({ checked, skips }) => checked > 0 || skips.every((skip) => skip.isNotApplicable),
  );
  const rulesRun = report.tallies
    .filter((tally) => ranNow.includes(tally) || previous?.rules_run?.includes(tally.code))
    .map(({ code }) => code);
  const [days, head] = await history;
  const snapshot =
    trigger &&
    snapshotData({
      rules: configuredRules(checks, config),
      contents,
      time,
      trigger,
      commit: head?.ok ? head.stdout.toString().trim() : undefined,
      findings: report.findings,
      carriedOver: comparison.carriedOver,
      rulesRun,
      unchecked: unique(report.tallies.filter(({ code }) => rulesRun.includes(code)).flatMap(skippedItems)),
      citationsChecked: ranNow.some(({ code }) => code === brokenPrCitation.code),
      openRegressions: comparison.open,
      firstCommitDays: days ?? new Map(),
    });
  return { ...comparison, report, time, comparedTo: found?.path, snapshot: snapshot && jsonBytes(snapshot) };
}

function skippedItems({ code, skips }: RuleTally): string[] {
  return skips.flatMap(({ subject = "", item }) => (item === undefined ? [] : fingerprintOf({ code, subject, item })));
}
