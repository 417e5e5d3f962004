import { groupBy } from "../support/lists.js";
import type { Finding } from "./finding.js";
import { SEVERITIES, type Severity } from "./severity.js";

export interface Comparison<Now, Before> {
  readonly added: ReadonlySet<Now>;
  readonly gone: readonly Before[];
}

/** Two plugins may each have a skill of one name, so the key has the file besides the fingerprint's parts. */
export function findingKey({
  code,
  subject,
  item,
  origin,
}: Pick<Finding, "code" | "subject" | "item" | "origin">): string {
  return JSON.stringify([code, subject, item, origin]);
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
  keyOf: (finding: Now | Before) => string,
): Comparison<Now, Before> {
  const unpaired = groupBy(before.toReversed(), (finding) => `${finding.severity} ${keyOf(finding)}`);
  const pair = (finding: Now, severities: readonly Severity[]): boolean =>
    severities.some((severity) => unpaired.get(`${severity} ${keyOf(finding)}`)?.pop());
  const rank = (finding: Now): number => SEVERITIES.indexOf(finding.severity);

  const changed = now.filter((finding) => !pair(finding, [finding.severity]));
  const added = changed.filter((finding) => !pair(finding, SEVERITIES.slice(0, rank(finding))));
  // A finding whose severity rose is new, but its milder self was not resolved.
  for (const finding of added) pair(finding, SEVERITIES.slice(rank(finding) + 1));
  const gone = new Set([...unpaired.values()].flat());
  return { added: new Set(added), gone: before.filter((finding) => gone.has(finding)) };
}
