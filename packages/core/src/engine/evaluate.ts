import { unusedIgnore, unusedIgnoreProblem } from "../checks/configuration/rules/unused-ignore.js";
import { pathMatcher } from "../parse/paths.js";
import { groupBy } from "../support/lists.js";
import { lazy } from "../support/memo.js";
import type { ConfiguredRule } from "./configured-rules.js";
import { byPlace, type Finding, toFinding } from "./finding.js";
import type { Context, Figures, Skip } from "./rule.js";

export interface RuleTally {
  readonly code: string;
  readonly checked: number;
  readonly skips: readonly Skip[];
  readonly tally?: Figures;
}

/** What the rules say of one tree. */
export interface Evaluation {
  readonly findings: readonly Finding[];
  readonly ignored: readonly Finding[];
  readonly tallies: readonly RuleTally[];
}

export async function evaluate(rules: readonly ConfiguredRule[], context: Context): Promise<Evaluation> {
  const found: Finding[] = [];
  const tallies: RuleTally[] = [];
  for (const rule of rules) {
    const { problems, ...counts } = await rule.run(context);
    tallies.push({ code: rule.code, ...counts });
    for (const { target, problem } of problems) {
      found.push(toFinding(rule.code, rule.fixedSeverity ?? problem.severity ?? rule.severity, target, problem));
    }
  }

  const byCode = groupBy(found, (finding) => finding.code);
  const covered = context.config.ignore.map(({ code, path }) => {
    const matches = pathMatcher([path]);
    return (byCode.get(code) ?? []).filter((finding) => matches(finding.file) || matches(finding.origin));
  });
  const ignored = new Set(covered.flat());
  const findings = found.filter((finding) => !ignored.has(finding));

  const reporter = rules.find((rule) => rule.code === unusedIgnore.code);
  context.config.ignore.forEach(({ code }, n) => {
    // An entry is only known to be unused when its rule ran and left nothing unchecked.
    const ranWhole = tallies.find((tally) => tally.code === code)?.skips.length === 0;
    if (!reporter || !ranWhole || covered[n]?.length) return;
    const problem = unusedIgnoreProblem(context.config, n);
    findings.push(
      toFinding(reporter.code, reporter.severity, { subject: problem.at.file, path: problem.at.file }, problem),
    );
  });
  return { findings: findings.sort(byPlace), ignored: [...ignored], tallies };
}

/** Tells whether an evaluation had to leave something unchecked, so that an absent finding proves nothing. */
export function uncheckedIn(
  tallies: readonly RuleTally[],
): (finding: Pick<Finding, "code" | "subject" | "item">) => boolean {
  const key = (...parts: (string | undefined)[]): string => JSON.stringify(parts);
  const skipped = lazy(
    () => new Set(tallies.flatMap(({ code, skips }) => skips.map(({ subject, item }) => key(code, subject, item)))),
  );
  return ({ code, subject, item }) =>
    [key(code, subject, item), key(code, subject, undefined), key(code, undefined, undefined)].some((one) =>
      skipped().has(one),
    );
}
