import { isPlaceholder } from "../checks/features/documents.js";
import { recordsOf } from "../checks/features/records.js";
import type { Study } from "../checks/features/study.js";
import type { Project } from "../engine/project.js";
import { timestamp } from "../parse/dates.js";
import { percent } from "./adoption.js";
import type { StoredSnapshots } from "./snapshot-store.js";

const SNAPSHOTS_FOR_TREND = 3;
const MAX_EXAMPLES = 5;

export interface Coverage {
  readonly present: number;
  readonly missing: number;
  readonly percent: number;
  readonly examples: readonly string[];
}

export interface DebtItem {
  readonly id: string;
  readonly title: string;
  readonly severity: "high" | "medium" | "low";
  readonly count: number;
  readonly examples: readonly string[];
  readonly recommended_next_step: string;
}

/** documentation-debt.json. Its keys are a stored format. */
export interface DebtLedger {
  readonly version: string;
  readonly updated: string;
  readonly description: string;
  readonly summary: {
    readonly case_studies_scanned: number;
    readonly features_scanned: number;
    readonly integrity_snapshot_files: number;
    readonly integrity_cycle_snapshots: number;
    readonly trend_ready: boolean;
    readonly open_debt_items: number;
  };
  readonly coverage: Readonly<Record<string, Coverage>>;
  readonly integrity_cycle: Readonly<Record<string, number | boolean | string>>;
  readonly debt_items: readonly DebtItem[];
}

const states =
  (phrase: RegExp, ...keys: string[]) =>
  ({ frontMatter, file }: Study): boolean => {
    const values = keys.flatMap((key) => (frontMatter && key in frontMatter.data ? [frontMatter.data[key]] : []));
    return values.length > 0 ? !values.every(isPlaceholder) : phrase.test(file.text);
  };

const STUDY_TOPICS = [
  { id: "date_written", name: "a date", isIn: (study: Study) => study.dateMarker !== undefined },
  { id: "work_type", name: "a work type", isIn: states(/work[ -]type/i, "work_type") },
  { id: "dispatch_pattern", name: "a dispatch pattern", isIn: states(/dispatch[ -]pattern/i, "dispatch_pattern") },
  {
    id: "success_metrics",
    name: "success metrics",
    isIn: states(/(?:success|primary)[ -]metric/i, "success_metrics", "primary_metric"),
  },
  { id: "kill_criteria", name: "kill criteria", isIn: states(/kill[ -]criteri/i, "kill_criteria") },
];

function coverageOf(all: number, lacking: readonly string[]): Coverage {
  const present = all - lacking.length;
  return { present, missing: lacking.length, percent: percent(present, all), examples: lacking.slice(0, MAX_EXAMPLES) };
}

export function debtLedger(project: Project, snapshots: StoredSnapshots, now: number): DebtLedger {
  const studies = recordsOf(project).studies();
  const names = recordsOf(project).featureNames();
  const features = recordsOf(project).features();
  const linked = new Set(
    features.flatMap((feature) => (feature.studyLinks.length > 0 || feature.studyType ? feature.subject : [])),
  );
  // A study is owed only once the feature is finished.
  const oweNone = new Set(features.flatMap(({ isFinished, subject }) => (isFinished ? [] : subject)));
  const unlinked = names.filter((name) => !linked.has(name) && !oweNone.has(name));
  const topics = [
    ...STUDY_TOPICS.map(({ id, name, isIn }) => ({
      id,
      title: `Case studies without ${name}`,
      step: `Add ${id} to their front matter.`,
      highFrom: 0.5,
      coverage: coverageOf(
        studies.length,
        studies.filter((study) => !isIn(study)).map(({ path }) => path),
      ),
    })),
    {
      id: "state_case_study_linkage",
      title: "Features without a case study link",
      step: "Set case_study or case_study_type in their state.",
      highFrom: 0.2,
      coverage: coverageOf(linked.size + unlinked.length, unlinked),
    },
  ];
  const items = topics
    .filter(({ coverage }) => coverage.missing > 0)
    .map(({ id, title, step, highFrom, coverage: { present, missing, examples } }): DebtItem => {
      const share = missing / (present + missing);
      return {
        id,
        title,
        severity: share >= highFrom ? "high" : share >= 0.2 ? "medium" : "low",
        count: missing,
        examples,
        recommended_next_step: step,
      };
    });

  const readable = snapshots.all();
  const scheduled = readable.filter(({ snapshot }) => snapshot.snapshot_context?.counts_for_trend).length;
  const isReady = scheduled >= SNAPSHOTS_FOR_TREND;
  if (!isReady) {
    const [title, step] = ["Too few scheduled snapshots for a trend", "Let integrity-cycle run on its schedule."];
    items.push({
      id: "integrity_trend_window",
      title,
      severity: "medium",
      count: SNAPSHOTS_FOR_TREND - scheduled,
      examples: [],
      recommended_next_step: step,
    });
  }
  return {
    version: "1.0",
    updated: timestamp(now),
    description: "What the case studies leave unsaid, and which features link none.",
    summary: {
      case_studies_scanned: studies.length,
      features_scanned: names.length,
      integrity_snapshot_files: snapshots.paths.length,
      integrity_cycle_snapshots: scheduled,
      trend_ready: isReady,
      open_debt_items: items.length,
    },
    coverage: Object.fromEntries(topics.map(({ id, coverage }) => [id, coverage])),
    integrity_cycle: {
      snapshot_files_available: snapshots.paths.length,
      snapshots_available: scheduled,
      legacy_snapshot_files_without_context: readable.filter(({ snapshot }) => !snapshot.snapshot_context).length,
      trend_ready: isReady,
      status: isReady ? "trend_ready" : "baseline_only",
      notes: `A trend needs ${SNAPSHOTS_FOR_TREND} scheduled snapshots. Manual ones do not count.`,
    },
    debt_items: items,
  };
}
