import { Feature, type Task } from "@pmf/core/checks/features/feature";
import { marksOf } from "@pmf/core/checks/features/task-identity";
import { CANCELLED, COMPLETE, PhaseNames, SETTLED_STATUSES } from "@pmf/core/checks/features/vocabulary";
import { DEFAULT_CONFIG } from "@pmf/core/engine/config";
import type { KeyPath } from "@pmf/core/parse/key-path";
import { SourceFile } from "@pmf/core/parse/source-file";
import { asList, asObject, asText, type JsonObject } from "@pmf/core/support/values";
import { taskListOf } from "./task-ids.js";
import { type Choice, mapSides, type Sides } from "./three-way.js";

// Two sides that have gone the same way, one of them further, do not disagree.

const PAIRS = [
  ["ours", "theirs"],
  ["theirs", "ours"],
] as const;
const NAMES = new PhaseNames();

const featureOf = (state: JsonObject): Feature =>
  new Feature(new SourceFile("state.json", Buffer.alloc(0)), state, DEFAULT_CONFIG);

const statusOf = ({ phases }: Feature, phase: string | undefined): string =>
  phases.find((entry) => entry.phase === phase)?.status ?? "";

/** The side that has worked through the phase which the other has reached. Going back or skipping is another way. */
function furtherState(states: Sides<JsonObject>): Choice | undefined {
  const features = mapSides(states, featureOf);
  const { base } = features;
  return PAIRS.find(([aheadSide, behindSide]) => {
    const [ahead, behind] = [features[aheadSide], features[behindSide]];
    const startOf = (feature: Feature): unknown => feature.phaseData(ahead.phase ?? "").started_at;
    const wentForward = base.phase === undefined || SETTLED_STATUSES.has(statusOf(behind, base.phase));
    const status = statusOf(ahead, behind.phase);
    return wentForward && startOf(behind) === startOf(base) && SETTLED_STATUSES.has(status) && status !== "skipped";
  })?.[0];
}

/** A log and the registry only repeat the state's phase, so there the usual order decides. */
function laterPhase(entries: Sides<JsonObject>): Choice | undefined {
  const ranks = mapSides(entries, ({ current_phase, phase }) => {
    const name = NAMES.standardName(asText(current_phase ?? phase) ?? "");
    return name === CANCELLED ? -1 : NAMES.standard.indexOf(name);
  });
  return PAIRS.find(([ahead, behind]) => ranks.base < ranks[behind] && ranks[behind] < ranks[ahead])?.[0];
}

/** Of a task that both sides have and the base has not, as after a squash merge, the side that has begun it. */
function begunTask(tasks: Sides<JsonObject | undefined>): Choice | undefined {
  const isUntouched = (task: JsonObject | undefined): boolean => task?.status === "pending" && !("reopened_at" in task);
  return tasks.base ? undefined : PAIRS.find(([, behind]) => isUntouched(tasks[behind]))?.[0];
}

/** Of a monitored case that the base lacks or has only planned, the side that has finished it. */
function finishedCase(records: Sides<JsonObject>, id: unknown): Choice | undefined {
  const statuses = mapSides(
    records,
    ({ cases }) =>
      asList(cases)
        .map(asObject)
        .find(({ case_id }) => case_id === id)?.status,
  );
  return PAIRS.find(([ahead, behind]) => statuses[ahead] === COMPLETE && statuses[behind] === "in_progress")?.[0];
}

/** The side whose value holds at a place where the two differ, if one has only gone further there. */
export function sideAhead(records: Sides<JsonObject>, keys: KeyPath): Choice | undefined {
  const [first, key, id] = [keys[0], keys.at(-1), keys.at(-2)];
  if (key !== "status" && key !== "phase" && key !== "current_phase") return undefined;
  const withId = (list: readonly JsonObject[]): JsonObject | undefined => list.find((one) => marksOf(one).id === id);
  if (first === "tasks")
    return key === "status" ? begunTask(mapSides(records, (one) => withId(taskListOf(one)))) : undefined;
  if (first === "cases") return finishedCase(records, id);
  if (first === "features")
    return laterPhase(mapSides(records, ({ features }) => withId(asList(features).map(asObject)) ?? {}));
  if (keys.length > 1 && first !== "phases") return undefined;
  return "events" in records.ours ? laterPhase(records) : furtherState(records);
}

/** The merged state, in which a task that one side added while the other left implement counts as added after that. */
export function withLateTasks(merged: JsonObject, states: Sides<JsonObject>): JsonObject {
  const left = [states.ours, states.theirs].map(featureOf).filter(({ hasLeftImplement }) => hasLeftImplement);
  const feature = featureOf(merged);
  if (left.length !== 1 || !feature.hasLeftImplement) return merged;
  const known = new Set(left[0]?.tasks.map(({ id }) => id));
  const isLate = ({ id, data }: Task): boolean => !known.has(id) && data.status === "pending";
  const late = new Set<unknown>(feature.tasks.filter(isLate).map(({ data }) => data));
  const marked = (list: unknown): unknown[] =>
    asList(list).map((task) => (late.has(task) ? { ...asObject(task), opened_in: feature.phase } : task));
  if (late.size === 0) return merged;
  const { tasks } = merged;
  return {
    ...merged,
    tasks: Array.isArray(tasks) ? marked(tasks) : { ...asObject(tasks), task_list: marked(asObject(tasks).task_list) },
  };
}
