import { unique } from "../../support/lists.js";

/** The phases of the full lifecycle, in order, by their standard names. */
export const PHASES = [
  "research",
  "prd",
  "tasks",
  "ux_or_integration",
  "implement",
  "test",
  "review",
  "merge",
  "docs",
] as const;
export const COMPLETE = "complete";
export const CANCELLED = "cancelled";

/** The statuses of a phase that needs no more work. */
export const SETTLED_STATUSES: ReadonlySet<string> = new Set([
  "approved",
  "complete",
  "completed",
  "done",
  "skipped",
  "closed",
  "pending_na",
]);

export const WORK_TYPES = ["feature", "enhancement", "fix", "chore", "refactor", "framework"] as const;
export type WorkType = (typeof WORK_TYPES)[number];

const PHASE_ALIASES: Readonly<Record<string, string>> = {
  implementation: "implement",
  testing: "test",
  documentation: "docs",
  tasks_phase: "tasks",
  integration: "ux_or_integration",
  completed: COMPLETE,
  closed: COMPLETE,
  done: COMPLETE,
  canceled: CANCELLED,
};

/** Folds the ways in which people type one word: `In Progress`, `in-progress` and `in_progress ` are the same. */
export function fold(word: string): string {
  if (!/[^a-z_]/.test(word)) return word;
  return word
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
}

export function workTypeOf(written: string): WorkType | undefined {
  const folded = fold(written);
  return WORK_TYPES.find((type) => type === folded);
}

/** The phases that a project knows, under every spelling. */
export class PhaseNames {
  readonly standard: readonly string[];
  readonly #bySpelling: ReadonlyMap<string, string>;

  constructor(aliases: Readonly<Record<string, string>> = {}, extraPhases: readonly string[] = []) {
    const bySpelling = new Map(Object.entries(PHASE_ALIASES));
    const add = ([alias, phase]: [string, string]): void =>
      void bySpelling.set(fold(alias), bySpelling.get(fold(phase)) ?? fold(phase));
    Object.entries(aliases).forEach(add);
    this.#bySpelling = bySpelling;
    this.standard = unique([...PHASES, ...extraPhases.map((phase) => this.standardName(phase)), COMPLETE, CANCELLED]);
  }

  /** An unknown phase is only folded. */
  standardName(written: string): string {
    const folded = fold(written);
    return this.#bySpelling.get(folded) ?? folded;
  }

  knows(written: string): boolean {
    return this.standard.includes(this.standardName(written));
  }
}
