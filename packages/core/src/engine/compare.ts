import { groupBy } from "../support/lists.js";
import { SEVERITIES, type Severity } from "./terms.js";

export interface Comparison<Now, Before> {
  readonly added: ReadonlySet<Now>;
  readonly gone: readonly Before[];
}

interface Comparable {
  readonly severity: Severity;
}

/**
 * Compares two multisets of findings by key. A finding is added when no earlier one of the same key and at least
 * its severity is left to pair it with.
 */
export function compare<Now extends Comparable, Before extends Comparable>(
  now: readonly Now[],
  before: readonly Before[],
  keyNow: (finding: Now) => string,
  keyBefore: (finding: Before) => string,
): Comparison<Now, Before> {
  const unpaired = groupBy(before.toReversed(), (finding) => `${finding.severity} ${keyBefore(finding)}`);
  const pair = (finding: Now, severities: readonly Severity[]): boolean =>
    severities.some((severity) => unpaired.get(`${severity} ${keyNow(finding)}`)?.pop());
  const rank = (finding: Now): number => SEVERITIES.indexOf(finding.severity);

  const changed = now.filter((finding) => !pair(finding, [finding.severity]));
  const added = changed.filter((finding) => !pair(finding, SEVERITIES.slice(0, rank(finding))));
  // A finding whose severity rose is new, but its milder self was not resolved.
  for (const finding of added) pair(finding, SEVERITIES.slice(rank(finding) + 1));
  const gone = new Set([...unpaired.values()].flat());
  return { added: new Set(added), gone: before.filter((finding) => gone.has(finding)) };
}
