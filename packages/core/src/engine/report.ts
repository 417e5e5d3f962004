import type { FeatureAccount, TracedClaim } from "../api/types.js";
import { isInside } from "../parse/paths.js";
import { groupBy, unique, uniqueBy } from "../support/lists.js";
import { compare, findingKey } from "./compare.js";
import type { RuleTally } from "./evaluate.js";
import { byPlace, type Finding } from "./finding.js";
import type { Layer } from "./layer.js";
import type { FailOn, Severity } from "./severity.js";
import type { Found } from "./subject.js";

export interface Report {
  readonly layer: Layer;
  readonly found: readonly Found[];
  readonly findings: readonly Finding[];
  /** Present exactly when two trees were compared. */
  readonly resolved?: readonly Finding[];
  readonly ignored: readonly Finding[];
  readonly tallies: readonly RuleTally[];
  /** How many findings the change hides by its own edit of the configuration. */
  readonly silenced: number;
  /** Sentences about the run that a reader should not miss. */
  readonly notes: readonly string[];
  /** True when the write layer found that the change concerns no rule. */
  readonly isUnrelated?: boolean;
  /** Every claim of the page that the user asked about. */
  readonly trace?: readonly TracedClaim[];
  /** What a pull request's reviewer should know besides the findings. */
  readonly accounts?: readonly FeatureAccount[];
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

/** Reports on one change as one. What a rule has counted is added up, and a finding that two of them have counts once. */
export function combineReports(first: Report, others: readonly Report[]): Report {
  const reports = [first, ...others];
  const once = (lists: readonly (readonly Finding[])[]): Finding[] =>
    lists
      .filter((list) => list.length > 0)
      .reduce<Finding[]>(
        (all, list) => [
          ...all,
          ...compare(list, all, (finding) => `${finding.commit ?? ""} ${findingKey(finding)}`).added,
        ],
        [],
      );
  const byRule = groupBy(
    reports.flatMap(({ tallies }) => tallies),
    ({ code }) => code,
  );
  const tallies = [...byRule.values()].map((parts) =>
    parts.reduce((total, part) => ({
      ...part,
      checked: total.checked + part.checked,
      targets: [...total.targets, ...part.targets],
      skips: [...total.skips, ...part.skips],
    })),
  );
  return {
    ...first,
    found: uniqueBy(
      reports.flatMap(({ found }) => found),
      ({ key }) => key,
    ),
    findings: once(reports.map(({ findings }) => findings)).sort(byPlace),
    resolved: once(reports.map(({ resolved = [] }) => resolved)).sort(byPlace),
    ignored: reports.flatMap(({ ignored }) => ignored),
    tallies,
    trace: reports.find(({ trace }) => trace)?.trace,
  };
}

/** The report with only the findings in or about these files and folders. It says where no rule looked at one. */
export function narrowedTo(report: Report, paths: readonly string[]): Report {
  const isAbout = ({ file, origin }: Finding, path: string): boolean => isInside(file, path) || isInside(origin, path);
  const isWanted = (finding: Finding): boolean => paths.some((path) => isAbout(finding, path));
  const checked = unique(report.tallies.flatMap((tally) => tally.targets.map(({ path }) => path)));
  const findings = [...report.findings, ...(report.resolved ?? [])];
  const unchecked = paths.filter(
    (path) =>
      !report.trace &&
      !checked.some((file) => isInside(file, path)) &&
      !findings.some((finding) => isAbout(finding, path)),
  );
  const why = report.layer === "write" ? "the change leaves it alone" : "git ignores it";
  return {
    ...report,
    findings: report.findings.filter(isWanted),
    resolved: report.resolved?.filter(isWanted),
    notes: [
      ...report.notes,
      ...unchecked.map((path) => `${path || "."} was not checked: no rule applies to it, or ${why}.`),
    ],
    isUnrelated: report.isUnrelated && unchecked.length === 0 && !report.trace,
  };
}
