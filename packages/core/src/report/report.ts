import type { Inventory } from "../checks/features/records.js";
import type { RuleTally } from "../engine/evaluate.js";
import type { Finding } from "../engine/finding.js";
import type { Layer } from "../engine/layer.js";
import { type FailOn, SEVERITIES, type Severity } from "../engine/severity.js";
import { isInside } from "../parse/paths.js";
import { groupBy, sum, unique } from "../support/lists.js";
import { count, listed } from "../support/words.js";

export interface Report {
  readonly layer: Layer;
  readonly found: Inventory;
  readonly findings: readonly Finding[];
  /** Present exactly when two trees were compared. */
  readonly resolved?: readonly Finding[];
  readonly ignored: readonly Finding[];
  readonly tallies: readonly RuleTally[];
  /** How many findings the change hides by its own edit of the configuration. */
  readonly silenced: number;
  /** Sentences about the run that a reader should not miss. */
  readonly notes: readonly string[];
  /** True when the write layer found that the change touches no record. */
  readonly isUnrelated?: boolean;
}

/** The findings that can fail a run: all of them, or after a comparison the new ones. */
export function newFindings(report: Report): Finding[] {
  return report.findings.filter((finding) => finding.status !== "existing");
}

export function oldFindings(report: Report): Finding[] {
  return report.findings.filter((finding) => finding.status === "existing");
}

export function passes(report: Report, failOn: FailOn): boolean {
  const failing: Record<FailOn, Severity[]> = { never: [], error: ["error"], warning: ["error", "warning"] };
  return !newFindings(report).some((finding) => failing[failOn].includes(finding.severity));
}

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

/** "120 checks made, 3 skipped". */
export function coverage({ tallies, ignored }: Report): string {
  const [checked, skipped] = [
    sum(tallies.map((tally) => tally.checked)),
    sum(tallies.map((tally) => tally.skips.length)),
  ];
  return `${count(checked, "check")} made, ${skipped} skipped${ignored.length > 0 ? `, ${count(ignored.length, "finding")} ignored` : ""}`;
}

/** "45 features and 47 case studies". */
export function inventoryLine({ found }: Report): string {
  const kinds: [number, string, string?][] = [
    [found.features, "feature"],
    [found.studies, "case study", "case studies"],
    [found.skills, "skill"],
    [found.agents, "agent"],
    [found.hooks ?? 0, "hook"],
    [found.workflows, "workflow"],
  ];
  const layouts = found.layouts.length > 0 ? ` (layout: ${found.layouts.join(", ")})` : "";
  const present = kinds.filter(([number]) => number > 0).map((kind) => count(...kind));
  return (listed(present, "and") || "no records") + layouts;
}

/** One sentence for each rule that keeps a tally. */
export function tallyLines({ tallies }: Report): string[] {
  return tallies.flatMap(({ tally }) =>
    tally
      ? `${tally.title}: ${Object.entries(tally.figures)
          .map(([name, value]) => `${name} ${value}`)
          .join(", ")}`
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

/** The report with only the findings in or about these files and folders. */
export function narrowedTo(report: Report, paths: readonly string[]): Report {
  const isWanted = ({ file, origin }: Finding): boolean =>
    paths.some((path) => isInside(file, path) || isInside(origin, path));
  return { ...report, findings: report.findings.filter(isWanted), resolved: report.resolved?.filter(isWanted) };
}
