import type { FeatureAccount, Omission, TestResult } from "../../api/types.js";
import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { Renames } from "../../engine/renames.js";
import { isInside } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { asList, asText } from "../../support/values.js";
import { quote } from "../../support/words.js";
import { differenceOf } from "../../tree/difference.js";
import { isSmall, NO_CACHE, TOO_SMALL_FOR_STUDY } from "./closing.js";
import type { Feature } from "./feature.js";
import { phasesOf } from "./phase-order.js";
import { lacksOf } from "./phase-outputs.js";
import { logPath, recordFolders } from "./record-paths.js";
import { recordsOf, STATE_RECORD } from "./records.js";
import { marksOf } from "./task-identity.js";
import { isLeftUndone } from "./task-status.js";
import { NOT_FOUND, ranOn, type TestRun, testRunsOf, testsCountedIn } from "./test-runs.js";

const omission = (how: Omission["how"], what: string, reason: unknown): Omission => ({
  how,
  what,
  reason: asText(reason) ?? null,
});

function phaseOmissions(feature: Feature, phase: string, project: Project): Omission[] {
  const [waiver, skip] = [feature.waiverOf(phase), feature.skipOf(phase)];
  const isOwn = phasesOf(feature.workType, project.config).includes(phase);
  if (skip) return isOwn ? [omission("skipped", phase, skip.reason ?? waiver)] : [];
  if (waiver !== undefined) return [omission("waived", phase, waiver)];
  const lacks = feature.phaseData(phase).output_missing === true ? lacksOf(feature, phase, project) : [];
  return lacks.map(({ what }) => omission("missing", `the output of ${phase}`, what));
}

/** So that a pass of an easier command, or a declared one, hides no failure. */
function unmendedRuns(all: readonly TestRun[]): Omission[] {
  const runs = all.filter(({ isBeforeRework }) => !isBeforeRework);
  const lastOfEach = new Map(runs.map((run) => [run.measured?.command, run]));
  return [...lastOfEach.values()]
    .filter(
      (run) => run.measured && run.measured.exit_code !== NOT_FOUND && run.outcome === "failed" && run !== runs.at(-1),
    )
    .map(({ event }) => omission("missing", "a pass after this failure", event.data.summary));
}

/** So that skipping or deleting a failing test does not pass for mending it. */
function unmendedTests(runs: readonly TestRun[]): Omission[] {
  const last = runs.findLast(({ event }) => testsCountedIn(event) > 0);
  return asList(last?.measured?.dropped_tests).map((name) =>
    omission("skipped", `the test ${quote(String(name))}`, "it failed, and has not run since"),
  );
}

function omissionsOf(feature: Feature, project: Project): Omission[] {
  const { case_study_exempt_reason: noStudy, cache_hits_exempt_reason: noHits, cancelled_reason } = feature.data;
  const waivesStudy = !feature.owesStudy && !(noStudy === TOO_SMALL_FOR_STUDY && isSmall(feature));
  const waivesCache = asText(noHits) !== undefined && noHits !== NO_CACHE;
  const runs = testRunsOf(feature, project);
  return [
    ...unique(feature.phases.map(({ phase }) => phase)).flatMap((phase) => phaseOmissions(feature, phase, project)),
    ...unmendedRuns(runs),
    ...unmendedTests(runs),
    ...feature.tasks.filter(isLeftUndone).map(({ id, status, data }) => {
      const { title } = marksOf(data);
      return omission(
        status.startsWith("deferred") ? "deferred" : "skipped",
        `task ${id}${title && title !== id ? ` (${title})` : ""}`,
        data.reason ?? data.deferred_reason ?? data.note,
      );
    }),
    ...(waivesStudy ? [omission("waived", "the case study", noStudy ?? feature.studyType)] : []),
    ...(waivesCache ? [omission("waived", "a use of the cache", noHits)] : []),
    ...(feature.hasEnded && !feature.isFinished ? [omission("cancelled", "the feature", cancelled_reason)] : []),
  ];
}

function testResultOf(feature: Feature, project: Project, code?: PresentCode): TestResult | null {
  const last = testRunsOf(feature, project).at(-1);
  return last
    ? {
        source: last.measured ? "measured" : "declared",
        outcome: last.outcome,
        summary: asText(last.event.data.summary) ?? "",
        is_current: last.isBeforeRework ? false : (ranOn(last.measured, code, "code_hash_without_docs") ?? null),
      }
    : null;
}

const approverOf = (feature: Feature): string | null => feature.approverOf("review") ?? null;

export function accountOf(feature: Feature, project: Project, code?: PresentCode): FeatureAccount {
  return {
    feature: feature.subject,
    not_done: omissionsOf(feature, project),
    approved_by: approverOf(feature),
    tests: testResultOf(feature, project, code),
  };
}

/** What a change adds to each feature's account. Its tests are told of when it runs them, or moves the feature. */
export function changedAccounts(before: Project, after: Project, code: PresentCode): FeatureAccount[] {
  const folders = recordFolders(after.config).map((folder) => after.tree.ownPath(folder));
  const changed = new Set(
    differenceOf(before.tree, after.tree).paths.filter((path) => folders.some((folder) => isInside(path, folder))),
  );
  if (changed.size === 0) return [];
  const renames = new Renames(before.tree, after.tree, [STATE_RECORD]);
  const isTouched = ({ path, subject }: Feature): boolean =>
    [path, logPath(after.config, subject)].some((one) => changed.has(after.tree.ownPath(one)));
  return recordsOf(after)
    .features()
    .filter(isTouched)
    .flatMap((feature) => {
      const old = recordsOf(before).featureAt(renames.oldPathOf(feature.path));
      const known = new Set((old ? omissionsOf(old, before) : []).map((one) => JSON.stringify(one)));
      const not_done = omissionsOf(feature, after).filter((one) => !known.has(JSON.stringify(one)));
      const isNews =
        !old || old.phase !== feature.phase || testRunsOf(old, before).length !== testRunsOf(feature, after).length;
      const tests = isNews ? testResultOf(feature, after, code) : null;
      const approved_by = old && approverOf(old) === approverOf(feature) ? null : approverOf(feature);
      return not_done.length > 0 || tests || approved_by
        ? { feature: feature.subject, not_done, approved_by, tests }
        : [];
    });
}
