import { endOf, type Feature, startOf } from "@pmf/core/checks/features/feature";
import { CANCELLED, COMPLETE } from "@pmf/core/checks/features/vocabulary";
import { readTime } from "@pmf/core/parse/dates";
import { sum } from "@pmf/core/support/lists";
import { asList, asObject } from "@pmf/core/support/values";
import { complexityUnits } from "./complexity.js";
import { rounded } from "./velocity.js";

/** Features whose timed work overlaps, or one that was worked on alone. */
export interface Overlap {
  readonly features: readonly string[];
  readonly summed_minutes: number;
  readonly wall_minutes: number;
  /** Null unless each of them has a size. */
  readonly serial_cu_per_hour: number | null;
  readonly parallel_cu_per_hour: number | null;
  /** The second over the first, in which the units cancel. */
  readonly gain: number;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

function spanOf(start: number | undefined, end: number | undefined): Span[] {
  return start !== undefined && end !== undefined && start < end ? [{ start, end }] : [];
}

/** The same time, in spans that do not overlap. */
function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && span.start <= last.end) result[result.length - 1] = { ...last, end: Math.max(last.end, span.end) };
    else result.push(span);
  }
  return result;
}

/** Its ended phases, or else its session, less its pauses. */
function workOf({ timedPhases, data }: Feature): Span[] {
  const phases = timedPhases.flatMap((entry) =>
    entry.phase === COMPLETE || entry.phase === CANCELLED ? [] : spanOf(startOf(entry), endOf(entry)),
  );
  const { session_start, session_end } = asObject(data.timing);
  return asList(data.pauses)
    .map(asObject)
    .flatMap(({ paused_at, resumed_at }) => spanOf(readTime(paused_at), readTime(resumed_at)))
    .reduce(
      (spans, pause) =>
        spans.flatMap(({ start, end }) => [
          ...spanOf(start, Math.min(end, pause.start)),
          ...spanOf(Math.max(start, pause.end), end),
        ]),
      joined(phases.length > 0 ? phases : spanOf(readTime(session_start), readTime(session_end))),
    );
}

const minutesOf = (spans: readonly Span[]): number => sum(spans.map(({ start, end }) => end - start)) / 60_000;

function overlapOf(features: readonly Feature[]): Overlap {
  const spans = features.flatMap(workOf);
  const [summed, wall] = [minutesOf(spans), minutesOf(joined(spans))];
  const units = features.map(complexityUnits).filter((one) => typeof one === "number");
  const perHour = (minutes: number): number | null =>
    units.length === features.length ? rounded((sum(units) * 60) / minutes) : null;
  return {
    features: features.map(({ subject }) => subject).sort(),
    summed_minutes: rounded(summed),
    wall_minutes: rounded(wall),
    serial_cu_per_hour: perHour(summed),
    parallel_cu_per_hour: perHour(wall),
    gain: rounded(summed / wall),
  };
}

/** Each finished feature that has timed work is in one of them, together with all that it overlaps, directly or not. */
export function overlapsOf(features: readonly Feature[]): Overlap[] {
  const finished = features.filter(({ isFinished }) => isFinished);
  const spans = finished.flatMap((feature) => workOf(feature).map((span) => ({ ...span, feature })));
  const groupOf = new Map(spans.map(({ feature }) => [feature, [feature]]));
  let latest: (typeof spans)[number] | undefined;
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const [own = [], other = own] = [
      groupOf.get(span.feature),
      latest && span.start < latest.end ? groupOf.get(latest.feature) : undefined,
    ];
    for (const feature of other === own ? [] : own) {
      other.push(feature);
      groupOf.set(feature, other);
    }
    if (span.end > (latest?.end ?? -Infinity)) latest = span;
  }
  return [...new Set(groupOf.values())].map(overlapOf);
}
