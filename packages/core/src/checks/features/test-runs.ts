import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { asList, asObject, asText, isObject, type JsonObject } from "../../support/values.js";
import { declaredOutcome, type Outcome } from "./declared-runs.js";
import type { Feature } from "./feature.js";
import { eventsOf, type LogEvent } from "./log.js";
import { routeThrough } from "./phase-order.js";

export interface TestRun {
  readonly event: LogEvent;
  /** What pmf test stored with it. A declared run has none. */
  readonly measured: JsonObject | undefined;
  readonly outcome: Outcome;
  /** True for one from before the last return to implement. */
  readonly isBeforeRework: boolean;
  /** True for one that was run after the feature had left test. */
  readonly isAfterGate: boolean;
}

const isEntry = ({ type }: LogEvent): boolean => type === "phase_transition" || type === "phase_started";

/** The place of the last event that takes the feature back to implement, or further. */
function lastReturn(events: readonly LogEvent[], feature: Feature, { config }: Project): number {
  const route = routeThrough(feature, config, "implement", ...events.map(({ phase }) => phase));
  const isLater = ({ phase }: LogEvent): boolean => route.indexOf(phase ?? "") > route.indexOf("implement");
  let [found, hasLeft] = [-1, false];
  events.forEach((event, n) => {
    if (isLater(event)) hasLeft = true;
    else if (hasLeft && isEntry(event) && event.phase !== undefined) [found, hasLeft] = [n, false];
  });
  return found;
}

/** Oldest first. */
export function testRunsOf(feature: Feature, project: Project): TestRun[] {
  const events = eventsOf(project, feature.subject).sort((a, b) => (a.time ?? 0) - (b.time ?? 0));
  const returned = lastReturn(events, feature, project);
  const entered = events.findLastIndex((event) => isEntry(event) && event.phase === "test");
  const left = entered > returned ? events.findIndex((event, n) => n > entered && isEntry(event)) : -1;
  return events.flatMap((event, n): TestRun | [] => {
    if (event.type !== "test_run") return [];
    const measured = isObject(event.data.measured) ? event.data.measured : undefined;
    const stored = (["passed", "ran_nothing"] as const).find((status) => status === event.data.status) ?? "failed";
    return {
      event,
      measured,
      outcome: measured ? stored : declaredOutcome(event.data),
      isBeforeRework: n < returned,
      isAfterGate: feature.phase !== "test" && left >= 0 && n > left,
    };
  });
}

/** Whether a stored run was of this code. Undefined where nobody can tell: for a declared run, and outside git. */
export function ranOn(run: JsonObject | undefined, code: PresentCode | undefined): boolean | undefined {
  const { code_hash, left_behind } = asObject(run);
  const present =
    code_hash === undefined ? undefined : code?.(asList(left_behind).flatMap((path) => asText(path) ?? []));
  return present === undefined ? undefined : present === code_hash;
}
