import type { Config } from "../../engine/config.js";
import type { Feature } from "./feature.js";
import { featureSettings, phaseNamesOf } from "./settings.js";
import { COMPLETE, PHASES, type WorkType } from "./vocabulary.js";

const USUAL_PHASES: Readonly<Record<WorkType, readonly string[]>> = {
  feature: PHASES,
  refactor: PHASES,
  framework: PHASES,
  enhancement: ["tasks", "implement", "test", "merge"],
  fix: ["implement", "test"],
  chore: ["implement"],
};

/** The phases that a work type goes through, by their standard names. A feature without a type goes through all. */
export function phasesOf(type: WorkType | undefined, config: Config): string[] {
  return (featureSettings(config).work_types[type ?? "feature"] ?? USUAL_PHASES[type ?? "feature"])
    .map((phase) => phaseNamesOf(config).standardName(phase))
    .filter((phase) => phase !== COMPLETE);
}

/** The work type's phases and the end, with these phases put where they belong if the type lacks them. */
export function routeThrough(feature: Feature, config: Config, ...included: (string | undefined)[]): string[] {
  const route = [...phasesOf(feature.workType, config), COMPLETE];
  const rank = (phase: string): number => phaseNamesOf(config).standard.indexOf(phase);
  for (const phase of included) {
    if (phase === undefined || route.includes(phase)) continue;
    const next = route.findIndex((other) => rank(other) > rank(phase));
    route.splice(next < 0 ? route.length : next, 0, phase);
  }
  return route;
}

/** Undefined for a feature that has ended. */
export function nextPhase(feature: Feature, config: Config): string | undefined {
  if (feature.hasEnded) return undefined;
  const route = routeThrough(feature, config, feature.phase);
  return route[route.indexOf(feature.phase ?? "") + 1];
}
