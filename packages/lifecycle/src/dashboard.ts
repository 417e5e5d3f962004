import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { recordsOf } from "@pmf/core/checks/features/records";
import { phaseNamesOf } from "@pmf/core/checks/features/settings";
import { loadChecks } from "@pmf/core/checks/index";
import { openWorkOf } from "@pmf/core/checks/specs/open-work";
import { offline } from "@pmf/core/engine/pull-requests";
import { runRules } from "@pmf/core/engine/run-rules";
import { adoptionLedger } from "@pmf/core/ledgers/adoption";
import { debtLedger } from "@pmf/core/ledgers/debt";
import { historyRows } from "@pmf/core/ledgers/history";
import { timestamp } from "@pmf/core/parse/dates";
import { nameOf } from "@pmf/core/parse/paths";
import type { Dashboard } from "@pmf/core/report/dashboard/data";
import { severityCounts } from "@pmf/core/report/summary";
import { hostOf } from "@pmf/core/run/host";
import type { Repository } from "@pmf/core/run/repository";
import type { StoredRecords } from "@pmf/core/run/stored-records";
import { statusOf } from "./status.js";
import { describeVelocity, velocityOf } from "./velocity.js";

/** Gathers what the page shows. It uses no network, so citations are among the skipped checks. */
export async function gatherDashboard(
  repository: Repository,
  { project, ledgerTrees, snapshots }: StoredRecords,
): Promise<Dashboard> {
  const { tree, config } = project;
  const host = hostOf(repository, offline);
  const report = await runRules({ checks: await loadChecks(), layer: "cycle", head: tree, config, host });
  const time = timestamp(host.now);
  const adoption = adoptionLedger(project, host.now);
  const rows = historyRows([tree, ...ledgerTrees].map((one) => one.read(sharedPath(config, "history"))));
  const { errors, warnings, advisories } = severityCounts(report.findings);
  const velocity = velocityOf(recordsOf(project).features(), config);
  const scheduled = snapshots.all().filter(({ snapshot }) => snapshot.snapshot_context?.counts_for_trend);
  return {
    title: nameOf(repository.root.replaceAll("\\", "/")),
    time,
    phases: phaseNamesOf(config).standard,
    features: recordsOf(project)
      .features()
      .map((feature) => statusOf(feature, project)),
    otherWork: openWorkOf(project),
    report,
    adoption,
    debt: debtLedger(project, snapshots, host.now),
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
