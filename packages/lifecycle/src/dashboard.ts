import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { offline } from "@pmf/core/engine/pull-requests";
import { runRules } from "@pmf/core/engine/run-rules";
import { type AdoptionLedger, adoptionLedger } from "@pmf/core/ledgers/adoption";
import { type DebtLedger, debtLedger } from "@pmf/core/ledgers/debt";
import { type HistoryRow, historyRows } from "@pmf/core/ledgers/history";
import { timestamp } from "@pmf/core/parse/dates";
import { nameOf } from "@pmf/core/parse/paths";
import { type Report, severityCounts } from "@pmf/core/report/report";
import { hostOf } from "@pmf/core/run/host";
import type { Repository } from "@pmf/core/run/repository";
import type { StoredRecords } from "@pmf/core/run/stored-records";
import { type FeatureStatus, statusOf } from "./status.js";
import { type Velocity, velocityOf } from "./velocity.js";

export interface Dashboard {
  readonly title: string;
  readonly time: string;
  readonly phases: readonly string[];
  readonly features: readonly FeatureStatus[];
  readonly report: Report;
  readonly adoption: AdoptionLedger;
  readonly debt: DebtLedger;
  readonly velocity: Velocity;
  /** Both trends end with the present. */
  readonly findingTrend: readonly { readonly date: string; readonly errors: number; readonly milder: number }[];
  readonly adoptionTrend: readonly Pick<HistoryRow, "date" | "fully_adopted" | "any_adopted">[];
}

/** Gathers what the page shows. It uses no network, so citations are among the skipped checks. */
export async function gatherDashboard(
  repository: Repository,
  { project, ledgerTrees, snapshots }: StoredRecords,
): Promise<Dashboard> {
  const { tree, config } = project;
  const host = hostOf(repository, offline);
  const report = await runRules({ layer: "cycle", head: tree, config, host });
  const time = timestamp(host.now);
  const adoption = adoptionLedger(project, host.now);
  const rows = historyRows([tree, ...ledgerTrees].map((one) => one.read(sharedPath(config, "history"))));
  const { errors, warnings, advisories } = severityCounts(report.findings);
  const scheduled = snapshots.all().filter(({ snapshot }) => snapshot.snapshot_context?.counts_for_trend);
  return {
    title: nameOf(repository.root.replaceAll("\\", "/")),
    time,
    phases: config.phaseNames.standard,
    features: project.features().map((feature) => statusOf(feature, config)),
    report,
    adoption,
    debt: debtLedger(project, snapshots, host.now),
    velocity: velocityOf(project.features(), config),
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
