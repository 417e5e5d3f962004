import { endOf, type Feature, startOf } from "../checks/features/feature.js";
import { recordsOf } from "../checks/features/records.js";
import { featureSettings } from "../checks/features/settings.js";
import type { Project } from "../engine/project.js";
import { timestamp } from "../parse/dates.js";
import { memo } from "../support/memo.js";
import { asNumber, valueAt } from "../support/values.js";

export const DIMENSIONS = ["timing_wall_time", "per_phase_timing", "cache_hits", "cu_v2"] as const;
export type Dimension = (typeof DIMENSIONS)[number];

export interface FeatureAdoption {
  readonly feature: string;
  readonly created: string;
  readonly post_v6: boolean;
  readonly current_phase: string | null;
  readonly adoption: Readonly<Record<Dimension, boolean>>;
  readonly fully_adopted: boolean;
  readonly any_adopted: boolean;
}

export interface AdoptionSummary {
  readonly features_total: number;
  readonly features_post_v6: number;
  readonly features_pre_v6: number;
  readonly fully_adopted: number;
  readonly partial_adopted: number;
  readonly zero_adopted: number;
  readonly any_adopted: number;
  readonly fully_adopted_post_v6: number;
  readonly tier_1_1_status: "shipped" | "partial" | "not_adopted";
}

export interface DimensionCoverage {
  readonly overall_present: number;
  readonly overall_percent: number;
  readonly post_v6_present: number;
  readonly post_v6_percent: number;
}

/** measurement-adoption.json. Its keys are a stored format. */
export interface AdoptionLedger {
  readonly version: string;
  readonly updated: string;
  readonly v6_ship_date: string;
  readonly description: string;
  readonly summary: AdoptionSummary;
  readonly dimension_coverage: Readonly<Record<string, DimensionCoverage>>;
  readonly fully_adopted_features: readonly string[];
  readonly partial_adopted_features: readonly Pick<FeatureAdoption, "feature" | "adoption">[];
  readonly zero_adopted_features: readonly Pick<FeatureAdoption, "feature" | "created" | "post_v6">[];
  readonly features: readonly FeatureAdoption[];
  /** Features that are left out of every count, since their state is absent or does not parse. */
  readonly unreadable_features: readonly string[];
}

export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((part / whole) * 1000) / 10;
}

const adoptionOf = memo((feature: Feature): Omit<FeatureAdoption, "post_v6"> => {
  const { data, created = "" } = feature;
  const version = valueAt(data, ["complexity", "cu_version"]);
  const adoption = {
    timing_wall_time: (feature.wallMinutes ?? 0) > 0,
    per_phase_timing: feature.timedPhases.some((entry) => startOf(entry) !== undefined && endOf(entry) !== undefined),
    cache_hits: feature.cacheEntries.length > 0,
    cu_v2:
      version === 2 || version === "2" || version === "v2" || asNumber(valueAt(data, ["cu_v2", "total"])) !== undefined,
  };
  return {
    feature: feature.subject,
    created,
    current_phase: feature.writtenPhase?.text ?? null,
    adoption,
    fully_adopted: Object.values(adoption).every(Boolean),
    any_adopted: Object.values(adoption).some(Boolean),
  };
});

export function adoptionLedger(project: Project, now: number): AdoptionLedger {
  const cutoff = featureSettings(project.config).cutoffs.measurement;
  const features = recordsOf(project)
    .features()
    .map(adoptionOf)
    .map((feature) => ({ ...feature, post_v6: feature.created >= cutoff }));
  const readable = new Set(features.map(({ feature }) => feature));
  const recent = features.filter((feature) => feature.post_v6);
  const full = features.filter((feature) => feature.fully_adopted);
  const partial = features.filter((feature) => feature.any_adopted && !feature.fully_adopted);
  const zero = features.filter((feature) => !feature.any_adopted);
  const coverage = (dimension: Dimension): DimensionCoverage => {
    const [all = 0, late = 0] = [features, recent].map(
      (group) => group.filter(({ adoption }) => adoption[dimension]).length,
    );
    return {
      overall_present: all,
      overall_percent: percent(all, features.length),
      post_v6_present: late,
      post_v6_percent: percent(late, recent.length),
    };
  };
  return {
    version: "1.0",
    updated: timestamp(now),
    v6_ship_date: cutoff,
    description: "Which features record their wall time, phase times, cache hits and complexity units.",
    summary: {
      features_total: features.length,
      features_post_v6: recent.length,
      features_pre_v6: features.length - recent.length,
      fully_adopted: full.length,
      partial_adopted: partial.length,
      zero_adopted: zero.length,
      any_adopted: full.length + partial.length,
      fully_adopted_post_v6: full.filter((feature) => feature.post_v6).length,
      tier_1_1_status: full.length === 0 ? "not_adopted" : full.length === features.length ? "shipped" : "partial",
    },
    dimension_coverage: Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, coverage(dimension)])),
    fully_adopted_features: full.map(({ feature }) => feature),
    partial_adopted_features: partial.map(({ feature, adoption }) => ({ feature, adoption })),
    zero_adopted_features: zero.map(({ feature, created, post_v6 }) => ({ feature, created, post_v6 })),
    features,
    unreadable_features: recordsOf(project)
      .featureNames()
      .filter((name) => !readable.has(name)),
  };
}

/** A sentence on how a change moves adoption, if it does. */
export function adoptionChange(before: Project, after: Project): string[] {
  const [oldFeatures, newFeatures] = [recordsOf(before).features(), recordsOf(after).features()];
  if (oldFeatures.length === newFeatures.length && oldFeatures.every((feature, n) => feature === newFeatures[n]))
    return [];
  const [old, now] = [adoptionLedger(before, 0), adoptionLedger(after, 0)];
  const counts = (ledger: AdoptionLedger): [string, number | undefined][] => [
    ["fully adopted", ledger.summary.fully_adopted],
    ["any adopted", ledger.summary.any_adopted],
    ...DIMENSIONS.map((dimension): [string, number | undefined] => [
      dimension,
      ledger.dimension_coverage[dimension]?.overall_present,
    ]),
  ];
  const earlier = new Map(counts(old));
  const moves = counts(now).flatMap(([name, count = 0]) =>
    earlier.get(name) === count ? [] : `${name} ${earlier.get(name) ?? 0} → ${count}`,
  );
  return moves.length > 0 ? [`Adoption: ${moves.join(", ")}.`] : [];
}
