import { blockersOf, readyTasks } from "@pmf/core/checks/features/dependencies";
import type { Feature } from "@pmf/core/checks/features/feature";
import { describeStep } from "@pmf/core/checks/features/lack";
import { nextStep } from "@pmf/core/checks/features/outlook";
import { nextPhase } from "@pmf/core/checks/features/phase-order";
import { isDone, isSettled } from "@pmf/core/checks/features/task-status";
import type { PresentCode } from "@pmf/core/engine/host";
import type { Project } from "@pmf/core/engine/project";
import { timestamp } from "@pmf/core/parse/dates";
import { asText } from "@pmf/core/support/values";

export interface OpenTask {
  readonly id: string;
  readonly status: string;
  readonly title: string;
  readonly acceptance?: string;
  /** The open tasks that it waits for. */
  readonly waits_for: readonly string[];
  readonly can_start: boolean;
}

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
  readonly open_tasks: readonly OpenTask[];
  readonly paused: boolean;
  readonly paused_reason: string | null;
  /** A few words, and then the command, which is also in `next_command`. */
  readonly next_step: string | null;
  readonly next_command: string | null;
  /** The state's file. */
  readonly path: string;
  readonly cache_entries: number;
  readonly case_study: string | null;
}

export function phaseStartOf(feature: Feature): number | undefined {
  return feature.startsOf(feature.phase)[0];
}

export function statusOf(feature: Feature, project: Project, code?: PresentCode): FeatureStatus {
  const { tasks } = feature;
  const ready = new Set(readyTasks(feature).map(({ id }) => id));
  const next = nextStep(feature, project, code);
  const since = phaseStartOf(feature);
  return {
    name: feature.subject,
    work_type: feature.workType ?? null,
    phase: feature.phase ?? null,
    ended: feature.hasEnded,
    next_phase: nextPhase(feature, project.config) ?? null,
    since: since === undefined ? null : timestamp(since),
    tasks_total: tasks.length,
    tasks_done: tasks.filter(isDone).length,
    open_tasks: tasks
      .filter((task) => !isSettled(task))
      .map((task) => ({
        id: task.id,
        status: task.status,
        title: asText(task.data.title) ?? asText(task.data.name) ?? "",
        acceptance: asText(task.data.acceptance),
        waits_for: blockersOf(task, tasks),
        can_start: ready.has(task.id),
      })),
    paused: feature.pause !== undefined,
    paused_reason: feature.pause?.reason ?? null,
    next_step: next ? describeStep(next) : null,
    next_command: next?.command ?? null,
    path: feature.path,
    cache_entries: feature.cacheEntries.length,
    case_study: feature.studyLinks[0]?.text ?? null,
  };
}
