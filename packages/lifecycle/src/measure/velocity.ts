import { endOf, type Feature } from "@pmf/core/checks/features/feature";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { type Config, DEFAULT_CONFIG } from "@pmf/core/engine/config";
import { readTime } from "@pmf/core/parse/dates";
import { compareText, sum } from "@pmf/core/support/lists";
import { complexityUnits, type Factor, factorsOf, taskCountOf } from "./complexity.js";

export interface Baseline {
  readonly minutes_per_cu: number;
  /** Negative when the feature was faster. Null when it has no velocity of its own. */
  readonly change_percent: number | null;
  /** The features that it is the mean of. */
  readonly features?: readonly string[];
}

/** Whatever is null has its reason under the same key in `reasons`. */
export interface Measurement {
  readonly feature: string;
  readonly work_type: string | null;
  readonly finished: boolean;
  readonly tasks: number;
  readonly factors: readonly Factor[];
  readonly cu: number | null;
  readonly minutes: number | null;
  readonly minutes_per_cu: number | null;
  readonly baselines: Readonly<Record<"historical" | "rolling" | "same_type", Baseline | null>>;
  readonly reasons: Readonly<Record<string, string | undefined>>;
}

const [ROLLING, SAME_TYPE] = [5, 3];

/** To two places, but never so that something becomes nothing. */
export function rounded(number: number): number {
  return Number(number.toFixed(2)) || Number(number.toPrecision(1));
}

/** When the work ended, as far as the state tells. */
function lastActive(feature: Feature): number {
  if (!feature.hasEnded) return Infinity;
  const ends = [...feature.timedPhases, ...feature.phases].flatMap((entry) => endOf(entry) ?? []);
  return ends.length > 0 ? Math.max(...ends) : (readTime(feature.writtenCreated?.text) ?? 0);
}

/** Every feature's measurement, in the order in which they finished. Each is compared with those that finished before it. */
export function measureAll(features: readonly Feature[], config: Config): Measurement[] {
  const ordered = features
    .map((feature) => ({ feature, end: lastActive(feature) }))
    .sort((a, b) => a.end - b.end || compareText(a.feature.subject, b.feature.subject));
  const earlier: { name: string; type: string | undefined; velocity: number }[] = [];
  return ordered.map(({ feature }): Measurement => {
    const units = complexityUnits(feature);
    const minutes = (feature.wallMinutes ?? 0) > 0 ? feature.wallMinutes : undefined;
    const isCancelled = feature.hasEnded && !feature.isFinished;
    const velocity = typeof units === "number" && minutes !== undefined && !isCancelled ? minutes / units : undefined;
    const against = (baseline: number): Baseline => ({
      minutes_per_cu: rounded(baseline),
      change_percent: velocity === undefined ? null : Number(((velocity / baseline - 1) * 100).toFixed(1)),
    });
    const meanOf = (group: typeof earlier): Baseline | null =>
      group.length > 0
        ? {
            ...against(sum(group.map((other) => other.velocity)) / group.length),
            features: group.map(({ name }) => name),
          }
        : null;
    const sameType: typeof earlier = [];
    for (let n = earlier.length - 1; n >= 0 && sameType.length < SAME_TYPE; n--)
      sameType.unshift(...earlier.slice(n, n + 1).filter(({ type }) => type === feature.workType));
    const baselines = {
      rolling: meanOf(earlier.slice(-ROLLING)),
      same_type: meanOf(sameType),
      historical: against(featureSettings(config).baseline_minutes_per_cu),
    };

    if (velocity !== undefined && feature.isFinished)
      earlier.push({ name: feature.subject, type: feature.workType, velocity });
    const [noUnits, noMinutes] = [
      typeof units === "number" ? undefined : units.reason,
      minutes === undefined ? "timing.total_wall_time_minutes is not set" : undefined,
    ];
    return {
      feature: feature.subject,
      work_type: feature.workType ?? null,
      finished: feature.isFinished,
      tasks: taskCountOf(feature),
      factors: factorsOf(feature),
      cu: typeof units === "number" ? rounded(units) : null,
      minutes: minutes ?? null,
      minutes_per_cu: velocity === undefined ? null : rounded(velocity),
      baselines,
      reasons: {
        cu: noUnits,
        minutes: noMinutes,
        minutes_per_cu: isCancelled ? "the feature was cancelled, so its work was not done" : (noUnits ?? noMinutes),
        rolling: baselines.rolling ? undefined : "no measured feature finished before it",
        same_type: baselines.same_type ? undefined : "no measured feature of its work type finished before it",
      },
    };
  });
}

export interface Velocity {
  /** The finished features that have one, the latest last. */
  readonly measured: readonly (Measurement & { readonly minutes_per_cu: number })[];
  /** The mean of the latest five. */
  readonly rolling: number | undefined;
  readonly historical: number;
}

export function velocityOf(features: readonly Feature[], config: Config): Velocity {
  const measured = measureAll(features, config).flatMap(({ minutes_per_cu, ...rest }) =>
    rest.finished && minutes_per_cu !== null ? { ...rest, minutes_per_cu } : [],
  );
  const latest = measured.slice(-ROLLING).map(({ minutes_per_cu }) => minutes_per_cu);
  return {
    measured,
    rolling: latest.length > 0 ? rounded(sum(latest) / latest.length) : undefined,
    historical: featureSettings(config).baseline_minutes_per_cu,
  };
}

/** The default is the figure of the project where the framework began, and says nothing about this team. */
export function historicalLabel(baseline: number): string {
  return baseline === featureSettings(DEFAULT_CONFIG).baseline_minutes_per_cu
    ? "another project's figure"
    : "the configured baseline";
}

export function describeVelocity({ measured, rolling, historical }: Velocity): string {
  if (rolling === undefined) return "No finished feature has both tasks and a wall time yet.";
  const latest = Math.min(measured.length, ROLLING);
  return `${rolling} minutes per complexity unit over the last ${latest === 1 ? "measured feature" : `${latest} measured features`}. For comparison, ${historicalLabel(historical)} is ${historical}.`;
}
