import { sharedPath } from "../checks/features/record-paths.js";
import { adoptionLedger } from "../ledgers/adoption.js";
import { type Adoption, adoptionRegressions } from "../ledgers/adoption-regressions.js";
import { historyRows, withRow } from "../ledgers/history.js";
import type { AdoptionTrigger } from "../ledgers/triggers.js";
import type { SourceFile } from "../parse/source-file.js";
import type { StoredRecords } from "./stored-records.js";

export interface AdoptionOptions {
  readonly records: StoredRecords;
  readonly trigger: AdoptionTrigger;
  /** The two files as they are on disk. */
  readonly history: SourceFile | undefined;
  readonly ledger: SourceFile | undefined;
  readonly acceptedUntil?: string;
}

/** Measures adoption and compares it with the last row of the history. It writes nothing. */
export function measureAdoption({
  records: { project, ledgerTrees },
  trigger,
  history,
  ledger: storedLedger,
  acceptedUntil,
}: AdoptionOptions): Adoption {
  const onBranch = (file: "history" | "adoption"): SourceFile[] =>
    ledgerTrees.flatMap((tree) => tree.read(sharedPath(project.config, file)) ?? []);
  const rows = historyRows([history, ...onBranch("history")]);
  const now = Date.now();
  const time = new Date(now).toISOString();
  const ledger = adoptionLedger(project, now);
  const ledgers = [...(storedLedger ? [storedLedger] : []), ...onBranch("adoption")];
  const regressions = adoptionRegressions(ledger, { lastRow: rows.at(-1), ledgers, acceptedUntil }, time);

  const { updated, summary, dimension_coverage } = ledger;
  const today = {
    date: updated.slice(0, 10),
    generated_at: updated,
    trigger,
    summary,
    dimension_coverage,
    open_regressions: regressions.open,
  };
  return {
    ...regressions,
    ledger,
    time,
    trend: [...rows.filter(({ date }) => date !== today.date), { date: today.date, ...summary }],
    appendTo: (version) => withRow(version, rows, today),
  };
}
