import { judge } from "../engine/judge.js";
import { offline } from "../engine/pull-requests.js";
import { type AdoptionLedger, adoptionLedger } from "../ledgers/adoption.js";
import { type DebtLedger, debtLedger } from "../ledgers/debt.js";
import { type HistoryRow, historyRows } from "../ledgers/history.js";
import { type FeatureStatus, statusOf } from "../lifecycle/status.js";
import { type Velocity, velocityOf } from "../lifecycle/velocity.js";
import { sharedPath } from "../model/record-paths.js";
import { timestamp } from "../read/dates.js";
import { nameOf } from "../read/paths.js";
import { type Report, severityCounts } from "../report/report.js";
import type { Repository } from "../run/repository.js";
import type { StoredRecords } from "../run/stored-records.js";
import { worldOf } from "../run/world.js";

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
  const world = worldOf(repository, offline);
  const report = await judge({ layer: "cycle", head: tree, config, world });
  const time = timestamp(world.now);
  const adoption = adoptionLedger(project, world.now);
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
    debt: debtLedger(project, snapshots, world.now),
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
