import type { Step } from "../../checks/features/lack.js";
import type { OpenWork } from "../../checks/specs/open-work.js";
import type { Finding } from "../../engine/finding.js";
import type { Report } from "../../engine/report.js";
import type { AdoptionLedger } from "../../ledgers/adoption.js";
import type { DebtLedger } from "../../ledgers/debt.js";
import type { HistoryRow } from "../../ledgers/history.js";

/** An open feature that is not paused has stalled after this many days without activity. */
export const STALLED_AFTER_DAYS = 14;

export interface FeatureRow {
  readonly name: string;
  /** The state's file. */
  readonly path: string;
  readonly phase: string | null;
  readonly ended: boolean;
  readonly tasks_total: number;
  readonly tasks_done: number;
  readonly paused: boolean;
  readonly paused_reason: string | null;
  readonly next: Step | undefined;
  /** Whole days since it was created, and since the last logged event or start of a phase. Undefined without a date. */
  readonly ageDays: number | undefined;
  readonly idleDays: number | undefined;
  readonly isStalled: boolean;
}

interface Review {
  readonly feature: string;
  readonly path: string;
  readonly due: string;
}

/** A case study with a required field that is absent, or with a part that still holds pmf's placeholder. */
interface UnfinishedStudy {
  readonly path: string;
  readonly line: number;
  readonly gaps: readonly string[];
}

interface Speed {
  /** The finished features that have one, the latest last. */
  readonly measured: readonly { readonly feature: string; readonly minutes_per_cu: number }[];
  readonly sentence: string;
}

/** What the page shows. */
export interface Dashboard {
  readonly title: string;
  readonly time: string;
  /** The errors that the latest snapshot lacks. Without a snapshot, all errors. */
  readonly newErrors: readonly Finding[];
  readonly snapshotDay: string | undefined;
  readonly reviews: readonly Review[];
  readonly features: readonly FeatureRow[];
  readonly otherWork: readonly OpenWork[];
  readonly report: Report;
  /** What each rule asks for, by its code. */
  readonly ruleSummaries: ReadonlyMap<string, string>;
  readonly adoption: AdoptionLedger;
  readonly debt: DebtLedger;
  readonly unfinishedStudies: readonly UnfinishedStudy[];
  readonly velocity: Speed;
  /** Both trends end with the present. */
  readonly findingTrend: readonly { readonly date: string; readonly errors: number; readonly milder: number }[];
  readonly adoptionTrend: readonly Pick<HistoryRow, "date" | "fully_adopted" | "any_adopted">[];
}
