import type { RuleTally } from "../engine/evaluate.js";
import type { Finding } from "../engine/finding.js";
import { newFindings, oldFindings, type Report } from "../engine/report.js";
import { SEVERITIES, type Severity } from "../engine/severity.js";
import { groupBy, sum, unique } from "../support/lists.js";
import { count, listed } from "../support/words.js";

export function gravestFirst<Item extends { severity: Severity }>(findings: readonly Item[]): Item[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

export function severityCounts(findings: readonly Finding[]): { errors: number; warnings: number; advisories: number } {
  const having = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  return { errors: having("error"), warnings: having("warning"), advisories: having("advisory") };
}

/** "2 new errors, 1 resolved": what follows PASS or FAIL on every surface. */
export function verdictDetail(report: Report): string {
  const { errors, warnings, advisories } = severityCounts(newFindings(report));
  const fresh = report.resolved ? "new " : "";
  const some = (number: number, text: string): string[] => (number > 0 ? [text] : []);
  const findings = [
    ...some(errors, count(errors, `${fresh}error`)),
    ...some(warnings, count(warnings, `${fresh}warning`)),
    ...some(advisories, count(advisories, `${fresh}advisory`, `${fresh}advisories`)),
  ];
  const [resolved, existing] = [report.resolved?.length ?? 0, oldFindings(report).length];
  return [
    ...(findings.length > 0 ? findings : [`no ${fresh}findings`]),
    ...some(report.silenced, `${count(report.silenced, "finding")} silenced by this change`),
    ...some(resolved, `${resolved} resolved`),
    ...some(existing, `${existing} existing`),
  ].join(", ");
}

/** The tallies as people are shown them: a rule that does not apply has skipped nothing. */
export function applicable({ tallies }: Report): RuleTally[] {
  return tallies.map((tally) => ({ ...tally, skips: tally.skips.filter((skip) => !skip.isNotApplicable) }));
}

/** "120 checks made, 3 skipped". */
export function coverage(report: Report): string {
  const [{ ignored }, tallies] = [report, applicable(report)];
  const [checked, skipped] = [
    sum(tallies.map((tally) => tally.checked)),
    sum(tallies.map((tally) => tally.skips.length)),
  ];
  const excused = sum(excuseGroups(tallies).map((group) => group.count));
  return [
    `${count(checked, "check")} made`,
    `${skipped} skipped`,
    ...(excused > 0 ? [`${count(excused, "claim")} excused`] : []),
    ...(ignored.length > 0 ? [`${count(ignored.length, "finding")} ignored`] : []),
  ].join(", ");
}

/** "45 features and 47 case studies". */
export function inventoryLine({ found }: Report): string {
  const counted = found.flatMap(({ value, noun, plural }) =>
    typeof value === "number" && value > 0 ? count(value, noun, plural) : [],
  );
  const named = found.flatMap(({ value, noun, isLastResort }) =>
    typeof value === "object" && value.length > 0 ? { noun, names: value.join(", "), isLastResort } : [],
  );
  const last = named.find(({ isLastResort }) => isLastResort);
  const asides = named.flatMap(({ noun, names, isLastResort }) => (isLastResort ? [] : ` (${noun}: ${names})`));
  return (listed(counted, "and") || (last ? `${last.noun} ${last.names}` : "no records")) + asides.join("");
}

/** One sentence for each rule that keeps a tally. */
export function tallyLines({ tallies }: Report): string[] {
  return tallies.flatMap(({ code, tally }) =>
    tally
      ? `${tally.title}: ${Object.entries(tally.figures)
          .map(([name, value]) => `${name} ${value}`)
          .join(", ")} (${code})`
      : [],
  );
}

export interface SkipGroup {
  readonly reason: string;
  readonly count: number;
  readonly codes: readonly string[];
}

export function skipGroups(tallies: readonly RuleTally[]): SkipGroup[] {
  const skips = tallies.flatMap(({ code, skips }) => skips.map(({ reason }) => ({ code, reason })));
  return [...groupBy(skips, ({ reason }) => reason)].map(([reason, group]) => ({
    reason,
    count: group.length,
    codes: unique(group.map(({ code }) => code)),
  }));
}

/** How many claims that do not hold were let pass, by reason. */
export function excuseGroups(tallies: readonly RuleTally[]): { reason: string; count: number }[] {
  const reasons = tallies.flatMap(({ excuses = [] }) => excuses);
  return [...groupBy(reasons, (reason) => reason)].map(([reason, { length }]) => ({ reason, count: length }));
}
