import { type Feature, startOf } from "@pmf/core/checks/features/feature";
import { isDone, isSettled } from "@pmf/core/checks/features/task-status";
import type { Config } from "@pmf/core/engine/config";
import { timestamp } from "@pmf/core/parse/dates";
import { asText } from "@pmf/core/support/values";
import { nextPhase } from "./phases.js";

export interface FeatureStatus {
  readonly name: string;
  readonly work_type: string | null;
  /** By its standard name. */
  readonly phase: string | null;
  readonly ended: boolean;
  readonly next_phase: string | null;
  readonly since: string | null;
  readonly tasks_total: number;
  readonly tasks_done: number;
  readonly open_tasks: readonly { readonly id: string; readonly status: string; readonly title: string }[];
  readonly cache_entries: number;
  readonly case_study: string | null;
}

export function phaseStartOf(feature: Feature): number | undefined {
  return [...feature.timedPhases, ...feature.phases].flatMap((entry) =>
    entry.phase === feature.phase ? (startOf(entry) ?? []) : [],
  )[0];
}

export function statusOf(feature: Feature, config: Config): FeatureStatus {
  const { tasks } = feature;
  const since = phaseStartOf(feature);
  return {
    name: feature.subject,
    work_type: feature.workType ?? null,
    phase: feature.phase ?? null,
    ended: feature.hasEnded,
    next_phase: nextPhase(feature, config) ?? null,
    since: since === undefined ? null : timestamp(since),
    tasks_total: tasks.length,
    tasks_done: tasks.filter(isDone).length,
    open_tasks: tasks
      .filter((task) => !isSettled(task))
      .map(({ id, status, data }) => ({ id, status, title: asText(data.title) ?? asText(data.name) ?? "" })),
    cache_entries: feature.cacheEntries.length,
    case_study: feature.studyLinks[0]?.text ?? null,
  };
}
