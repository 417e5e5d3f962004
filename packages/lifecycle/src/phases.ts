import type { Feature } from "@pmf/core/checks/features/feature";
import { featureSettings, phaseNamesOf } from "@pmf/core/checks/features/settings";
import { COMPLETE, fold, PHASES, type WorkType } from "@pmf/core/checks/features/vocabulary";
import type { Config } from "@pmf/core/engine/config";
import { UserError } from "@pmf/core/support/errors";
import { didYouMean, listed, quote } from "@pmf/core/support/words";

const USUAL_PHASES: Readonly<Record<WorkType, readonly string[]>> = {
  feature: PHASES,
  refactor: PHASES,
  framework: PHASES,
  enhancement: ["tasks", "implement", "test", "merge"],
  fix: ["implement", "test"],
  chore: ["implement"],
};

/** Files that use one of these spellings use the others too. */
const LONG_SPELLINGS = new Map([
  ["implement", "implementation"],
  ["test", "testing"],
  ["docs", "documentation"],
]);

/** The phases that a work type goes through, by their standard names. A feature without a type goes through all. */
export function phasesOf(type: WorkType | undefined, config: Config): string[] {
  return (featureSettings(config).work_types[type ?? "feature"] ?? USUAL_PHASES[type ?? "feature"])
    .map((phase) => phaseNamesOf(config).standardName(phase))
    .filter((phase) => phase !== COMPLETE);
}

export function requirePhase(written: string, config: Config): string {
  const phaseNames = phaseNamesOf(config);
  if (phaseNames.knows(written)) return phaseNames.standardName(written);
  throw new UserError(
    `${quote(written)} is no phase.${didYouMean(written, phaseNames.standard) || ` Use ${listed(phaseNames.standard)}.`}`,
  );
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

/** How this file would write a phase: as it already does, or else in the style of its other phases. */
export function spellingIn(feature: Feature, phase: string): string {
  const entries = [...feature.phases, ...feature.timedPhases];
  const spellings = [feature.writtenPhase?.text ?? "", ...entries.map(({ key }) => key)].map(fold);
  const isLong = [...LONG_SPELLINGS.values()].some((long) => spellings.includes(long));
  return (
    entries.find((entry) => entry.phase === phase)?.key ?? (isLong ? LONG_SPELLINGS.get(phase) : undefined) ?? phase
  );
}
