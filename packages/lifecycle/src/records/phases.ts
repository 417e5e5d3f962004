import type { Feature } from "@pmf/core/checks/features/feature";
import { phaseNamesOf } from "@pmf/core/checks/features/settings";
import { fold } from "@pmf/core/checks/features/vocabulary";
import type { Config } from "@pmf/core/engine/config";
import { UserError } from "@pmf/core/support/errors";
import { didYouMean, listed, quote } from "@pmf/core/support/words";

/** Files that use one of these spellings use the others too. */
const LONG_SPELLINGS = new Map([
  ["implement", "implementation"],
  ["test", "testing"],
  ["docs", "documentation"],
]);

export function requirePhase(written: string, config: Config): string {
  const phaseNames = phaseNamesOf(config);
  if (phaseNames.knows(written)) return phaseNames.standardName(written);
  throw new UserError(
    `${quote(written)} is no phase.${didYouMean(written, phaseNames.standard) || ` Use ${listed(phaseNames.standard)}.`}`,
  );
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
