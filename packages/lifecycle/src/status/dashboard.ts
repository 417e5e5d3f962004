import { PLACEHOLDER, unfilledParts } from "@pmf/core/checks/features/documents";
import { type Feature, startOf } from "@pmf/core/checks/features/feature";
import { eventsOf } from "@pmf/core/checks/features/log";
import { dueReviews, nextStep } from "@pmf/core/checks/features/outlook";
import { sharedPath, statePath } from "@pmf/core/checks/features/record-paths";
import { recordsOf } from "@pmf/core/checks/features/records";
import { caseStudyMissingFields } from "@pmf/core/checks/features/rules/study/case-study-missing-fields";
import { isDone } from "@pmf/core/checks/features/task-status";
import { loadChecks } from "@pmf/core/checks/index";
import { openWorkOf } from "@pmf/core/checks/specs/open-work";
import { configuredRules } from "@pmf/core/engine/configured-rules";
import type { Finding } from "@pmf/core/engine/finding";
import type { Project } from "@pmf/core/engine/project";
import { offline } from "@pmf/core/engine/pull-requests";
import type { Report } from "@pmf/core/engine/report";
import { runRules } from "@pmf/core/engine/run-rules";
import { adoptionLedger } from "@pmf/core/ledgers/adoption";
import { compareWithSnapshot, isDisappearance } from "@pmf/core/ledgers/cycle-regressions";
import { debtLedger } from "@pmf/core/ledgers/debt";
import { historyRows } from "@pmf/core/ledgers/history";
import { contentsOf } from "@pmf/core/ledgers/snapshot";
import { renamesSince } from "@pmf/core/ledgers/snapshot-renames";
import type { Snapshot } from "@pmf/core/ledgers/snapshot-schema";
import { readTime, timestamp } from "@pmf/core/parse/dates";
import { nameOf } from "@pmf/core/parse/paths";
import { type Dashboard, type FeatureRow, STALLED_AFTER_DAYS } from "@pmf/core/report/dashboard/data";
import { severityCounts } from "@pmf/core/report/summary";
import { hostOf } from "@pmf/core/run/host";
import type { Repository } from "@pmf/core/run/repository";
import { inThisClone, type StoredRecords, treeFinder } from "@pmf/core/run/stored-records";
import { groupBy } from "@pmf/core/support/lists";
import { describeVelocity, velocityOf } from "../measure/velocity.js";

const DAY = 24 * 60 * 60 * 1000;

function featureRow(feature: Feature, project: Project, now: number): FeatureRow {
  const { subject, path, phase = null, hasEnded, tasks, pause } = feature;
  const created = readTime(feature.writtenCreated?.text) ?? readTime(feature.created);
  // Creation counts as activity, so that a new feature without a log has not stalled.
  const moments = [
    created,
    ...[...feature.timedPhases, ...feature.phases].map(startOf),
    ...(hasEnded ? [] : eventsOf(project, subject).map(({ time }) => time)),
  ]
    .filter((moment) => moment !== undefined)
    .sort((a, b) => a - b);
  const daysSince = (moment: number | undefined): number | undefined =>
    moment === undefined ? undefined : Math.max(Math.floor((now - moment) / DAY), 0);
  const idleDays = daysSince(moments.at(-1));
  return {
    name: subject,
    path,
    phase,
    ended: hasEnded,
    tasks_total: tasks.length,
    tasks_done: tasks.filter(isDone).length,
    paused: pause !== undefined,
    paused_reason: pause?.reason ?? null,
    next: nextStep(feature, project),
    ageDays: daysSince(created ?? moments[0]),
    idleDays,
    isStalled: !hasEnded && !pause && (idleDays ?? Infinity) >= STALLED_AFTER_DAYS,
  };
}

/** By the cycle's own comparison, so that neither a rename nor a snapshot of the original scripts makes an error new. */
async function errorsSince(
  previous: Snapshot,
  repository: Repository,
  { project, report, time }: { project: Project; report: Report; time: string },
): Promise<Finding[]> {
  const treeAt = treeFinder(repository, inThisClone(repository));
  const newPathOf = await renamesSince(previous, project, (await loadChecks()).folderRecords, treeAt);
  const contents = contentsOf(project);
  const { fresh, newlyChecked } = compareWithSnapshot({ project, contents, report, previous, newPathOf, time });
  return [
    ...fresh.filter(({ code }) => !isDisappearance(code)).map((error): Finding => ({ ...error, severity: "error" })),
    ...newlyChecked,
  ];
}

/** The debt ledger accepts a mention in the prose where the rule does not, and the rule passes over older studies. */
function unfinishedStudies(project: Project, { findings }: Report): Dashboard["unfinishedStudies"] {
  const byFile = groupBy(
    findings.filter(({ code }) => code === caseStudyMissingFields.code),
    ({ file }) => file,
  );
  return recordsOf(project)
    .studies()
    .flatMap(({ path, file }) => {
      const found = byFile.get(path);
      const gaps =
        found?.map(({ message }) => message) ??
        unfilledParts(file).map((part) => `${part} still says "${PLACEHOLDER}"`);
      return gaps.length > 0 ? { path, line: found?.[0]?.line ?? 1, gaps } : [];
    });
}

/** Gathers what the page shows. It uses no network, so citations are among the skipped checks. */
export async function gatherDashboard(
  repository: Repository,
  { project, ledgerTrees, snapshots }: StoredRecords,
): Promise<Dashboard> {
  const { tree, config } = project;
  const host = hostOf(repository, offline);
  const checks = await loadChecks();
  const report = await runRules({ checks, layer: "cycle", head: tree, config, host });
  const time = timestamp(host.now);
  const adoption = adoptionLedger(project, host.now);
  const rows = historyRows([tree, ...ledgerTrees].map((one) => one.read(sharedPath(config, "history"))));
  const { errors, warnings, advisories } = severityCounts(report.findings);
  const features = recordsOf(project).features();
  const velocity = velocityOf(features, config);
  const latest = snapshots.newest().found;
  const scheduled = snapshots.all().filter(({ snapshot }) => snapshot.snapshot_context?.counts_for_trend);
  return {
    title: nameOf(repository.root.replaceAll("\\", "/")),
    time,
    newErrors: latest
      ? await errorsSince(latest.snapshot, repository, { project, report, time })
      : report.findings.filter(({ severity }) => severity === "error"),
    snapshotDay: latest && nameOf(latest.path).slice(0, 10),
    reviews: dueReviews(project, host.now).map((review) => ({ ...review, path: statePath(config, review.feature) })),
    features: features.map((feature) => featureRow(feature, project, host.now)),
    otherWork: openWorkOf(project),
    report,
    ruleSummaries: new Map(configuredRules(checks, config).map(({ code, summary }) => [code, summary])),
    adoption,
    debt: debtLedger(project, snapshots, host.now),
    unfinishedStudies: unfinishedStudies(project, report),
    velocity: { ...velocity, sentence: describeVelocity(velocity) },
    findingTrend: [
      ...scheduled.map(({ path, snapshot: { findings } }) => {
        const milder = findings.filter(({ severity }) => severity === "ADVISORY").length;
        return { date: nameOf(path).slice(0, 10), errors: findings.length - milder, milder };
      }),
      { date: time.slice(0, 10), errors, milder: warnings + advisories },
    ],
    adoptionTrend: [
      ...rows.filter(({ date }) => date < time.slice(0, 10)),
      { date: time.slice(0, 10), ...adoption.summary },
    ],
  };
}
