import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { isMarkdownOrMdx } from "../../parse/paths.js";
import { sum } from "../../support/lists.js";
import { asList, asNumber, asObject, isObject, type JsonObject } from "../../support/values.js";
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

/** The exit code of a shell that did not find the program. */
export const NOT_FOUND = 127;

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

/** How many tests pmf counted in a run. It is 0 for a declared one, and for any other event. */
export const testsCountedIn = ({ type, data }: LogEvent): number =>
  type === "test_run" && isObject(data.measured)
    ? sum(Object.values(asObject(data.metrics)).map((count) => asNumber(count) ?? 0))
    : 0;

/** Help pages and changelogs are written after the tests, so once those have opened their gate, such files may change. */
export const isDocumentation = (path: string): boolean => isMarkdownOrMdx(path) || path.endsWith(".rst");

export type HashKey = "code_hash" | "code_hash_without_docs";

/** Whether a stored run was of this code. Undefined where nobody can tell: for a declared run, and outside git. */
export function ranOn(
  run: JsonObject | undefined,
  code: PresentCode | undefined,
  key: HashKey = "code_hash",
): boolean | undefined {
  const { [key]: stored, left_behind } = asObject(run);
  const isLeftOut = (path: string): boolean =>
    asList(left_behind).includes(path) || (key === "code_hash_without_docs" && isDocumentation(path));
  const present = stored === undefined ? undefined : code?.(isLeftOut);
  return present === undefined ? undefined : present === stored;
}
