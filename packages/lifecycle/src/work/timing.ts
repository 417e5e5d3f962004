import { endOf, type Feature, type PhaseEntry, startOf } from "@pmf/core/checks/features/feature";
import { timestamp } from "@pmf/core/parse/dates";
import type { JsonDocument } from "@pmf/core/parse/json-document";
import { sum } from "@pmf/core/support/lists";
import { asNumber, valueAt } from "@pmf/core/support/values";
import { spellingIn } from "../records/phases.js";

/** Marks a total that pmf added up, and may therefore add up again. */
const FROM_PHASES = "phases";

const hasOurTotal = ({ data }: Feature): boolean => valueAt(data, ["timing", "total_wall_time_source"]) === FROM_PHASES;

/** The minutes spent in a phase, over all visits and less its pauses. `until` stands in for a missing end. */
export function minutesIn(entry: PhaseEntry, until?: number): number | undefined {
  const [start, end = until] = [startOf(entry), endOf(entry)];
  return start === undefined || end === undefined
    ? undefined
    : Math.max((end - start) / 60_000 - (asNumber(entry.data.paused_minutes) ?? 0), 0) +
        (asNumber(entry.data.earlier_minutes) ?? 0);
}

/** Rounded up, since work that was done took more than no time. */
const inHundredths = (minutes: number): number => Math.max(Math.ceil(minutes * 100 - 1e-6), 1) / 100;

/** Records the end of the current phase and the start of the next. */
export function timeMove(document: JsonDocument, feature: Feature, to: string, now: number): void {
  const entryOf = (phase: string): PhaseEntry | undefined => feature.timedPhases.find((entry) => entry.phase === phase);
  const pathOf = (phase: string, key: string): string[] => [
    "timing",
    "phases",
    entryOf(phase)?.key ?? spellingIn(feature, phase),
    key,
  ];
  const uses = (key: string): boolean => feature.timedPhases.some(({ data }) => key in data);

  const left = feature.phase === undefined ? undefined : entryOf(feature.phase);
  if (feature.phase !== undefined && !(left && endOf(left) !== undefined)) {
    document.set(
      pathOf(feature.phase, uses("completed_at") && !uses("ended_at") ? "completed_at" : "ended_at"),
      timestamp(now),
    );
  }
  const earlier = entryOf(to);
  const earlierMinutes = earlier && minutesIn(earlier);
  if (earlierMinutes !== undefined) {
    document
      .set(pathOf(to, "earlier_minutes"), inHundredths(earlierMinutes))
      .remove(pathOf(to, "paused_minutes"))
      .remove(pathOf(to, "ended_at"))
      .remove(pathOf(to, "completed_at"));
  }
  document.set(pathOf(to, "started_at"), timestamp(now));
}

/** Sets the wall time to the sum of the phases, unless a person has set it, or a phase lacks its start or end. */
export function totalWallTime(
  document: JsonDocument,
  feature: Feature,
  now: number,
  isEnd: (phase: string) => boolean,
): void {
  const worked = feature.timedPhases.filter(
    (entry) => !isEnd(entry.phase) && (startOf(entry) ?? endOf(entry)) !== undefined,
  );
  const spans = worked.flatMap((entry) => minutesIn(entry, entry.phase === feature.phase ? now : undefined) ?? []);
  const isWhole = spans.length === worked.length && worked.some(({ phase }) => phase === feature.phase);
  if (!isWhole || ((feature.wallMinutes ?? 0) > 0 && !hasOurTotal(feature))) return;
  document
    .set(["timing", "total_wall_time_minutes"], inHundredths(sum(spans)))
    .set(["timing", "total_wall_time_source"], FROM_PHASES);
}

/** A reopened feature has no total until it ends again. */
export function dropWallTime(document: JsonDocument, feature: Feature): void {
  if (hasOurTotal(feature))
    document.remove(["timing", "total_wall_time_minutes"]).remove(["timing", "total_wall_time_source"]);
}
