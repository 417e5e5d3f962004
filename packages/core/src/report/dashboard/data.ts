import type { Report } from "../../engine/report.js";
import type { AdoptionLedger } from "../../ledgers/adoption.js";
import type { DebtLedger } from "../../ledgers/debt.js";
import type { HistoryRow } from "../../ledgers/history.js";

interface FeatureRow {
  readonly name: string;
  readonly phase: string | null;
  readonly ended: boolean;
  readonly tasks_total: number;
  readonly tasks_done: number;
}

/** An unfinished record in another tool's format, such as an OpenSpec change. */
interface OtherWork {
  readonly kind: string;
  readonly name: string;
  readonly path: string;
  readonly status: string;
  readonly tasks_total: number;
  readonly tasks_done: number;
  readonly open_tasks: readonly { readonly id: string; readonly title: string }[];
}

interface Speed {
  /** The finished features that have one, the latest last. */
  readonly measured: readonly { readonly feature: string; readonly minutes_per_cu: number }[];
  readonly rolling: number | undefined;
  readonly sentence: string;
}

/** What the page shows. */
export interface Dashboard {
  readonly title: string;
  readonly time: string;
  readonly phases: readonly string[];
  readonly features: readonly FeatureRow[];
  readonly otherWork: readonly OtherWork[];
  readonly report: Report;
  readonly adoption: AdoptionLedger;
  readonly debt: DebtLedger;
  readonly velocity: Speed;
  /** Both trends end with the present. */
  readonly findingTrend: readonly { readonly date: string; readonly errors: number; readonly milder: number }[];
  readonly adoptionTrend: readonly Pick<HistoryRow, "date" | "fully_adopted" | "any_adopted">[];
}
