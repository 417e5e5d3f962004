import type { Config } from "../../engine/config.js";
import { type Context, each, type Scope, type Target } from "../../engine/rule.js";
import { type Feature, startOf } from "./feature.js";
import { phasesOf, routeThrough } from "./phase-order.js";
import { transitions } from "./transitions.js";
import { CANCELLED, COMPLETE, SETTLED_STATUSES } from "./vocabulary.js";

/** A phase that a feature has behind it after a change, and had not before. */
export interface PassedPhase extends Target {
  readonly feature: Feature;
  readonly phase: string;
  /** A jump passes a phase without entering it, and a skip is a jump with a reason. */
  readonly how: "worked" | "skipped" | "jumped";
}

function howPassed(feature: Feature, phase: string, from: string | undefined): PassedPhase["how"] {
  const skip = feature.skipOf(phase);
  if (skip?.reason !== undefined) return "skipped";
  const entries = [...feature.phases, ...feature.timedPhases].filter((entry) => entry.phase === phase);
  const wasEntered =
    !skip && entries.some((entry) => startOf(entry) !== undefined || SETTLED_STATUSES.has(entry.status ?? ""));
  return phase === from || wasEntered || feature.waiverOf(phase) !== undefined ? "worked" : "jumped";
}

/** The phases between two, the first included. Finishing also passes docs, where a study must be filled in whatever the work type. */
function phasesPassed(feature: Feature, from: string | undefined, to: string, config: Config): PassedPhase[] {
  if (to === CANCELLED || from === CANCELLED || feature.isBackfilled || (from === undefined && !feature.workType))
    return [];
  const route = routeThrough(feature, config, from, to);
  const own = feature.workType ? phasesOf(feature.workType, config) : [];
  const passed = route
    .slice(from === undefined ? 0 : route.indexOf(from), route.indexOf(to))
    .filter((phase) => phase === from || own.includes(phase))
    .map((phase) => ({ phase, how: howPassed(feature, phase, from) }));
  const closing =
    to === COMPLETE && !passed.some(({ phase, how }) => phase === "docs" && how === "worked")
      ? [{ phase: "docs", how: "worked" as const }]
      : [];
  return [...passed, ...closing].map((one) => ({ ...one, feature, subject: feature.subject, path: feature.path }));
}

export const passedPhases: Scope<PassedPhase> = each(transitions, ({ feature, from, to }, { config }: Context) =>
  phasesPassed(feature, from, to, config),
);
