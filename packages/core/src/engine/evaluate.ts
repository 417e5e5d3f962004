import type { TracedClaim } from "../api/types.js";
import { pathMatcher } from "../parse/globs.js";
import { IN_LFS } from "../parse/source-file.js";
import { groupBy } from "../support/lists.js";
import { lazy } from "../support/memo.js";
import type { Tree } from "../tree/tree.js";
import type { ConfiguredRule } from "./configured-rules.js";
import { CRASHED, crashOf } from "./crash.js";
import { byPlace, type Finding, toFinding } from "./finding.js";
import { type Context, type Figures, type RuleInfo, Skip, type Target } from "./rule.js";
import { ruleSettings } from "./rule-settings.js";

export interface RuleTally extends Pick<
  RuleInfo,
  "code" | "label" | "revision" | "summary" | "details" | "perCommit" | "isExtra"
> {
  readonly checked: number;
  readonly targets: readonly Target[];
  readonly skips: readonly Skip[];
  readonly tally?: Figures;
  readonly excuses?: readonly string[];
  readonly trace?: readonly TracedClaim[];
}

/** What the rules say of one tree. */
export interface Evaluation {
  readonly findings: readonly Finding[];
  readonly ignored: readonly Finding[];
  readonly tallies: readonly RuleTally[];
}

/** That pmf cannot read such a file is no fault of the file's. */
function whySetAside(path: string, tree: Tree): string | undefined {
  const why = tree.whyUnread(path);
  return why === IN_LFS || why === CRASHED ? why : undefined;
}

export async function evaluate(rules: readonly ConfiguredRule[], context: Context): Promise<Evaluation> {
  const found: Finding[] = [];
  const tallies: RuleTally[] = [];
  const run = (rule: ConfiguredRule, given: Context): Promise<void> =>
    collect(rule, given).catch((error: unknown) => {
      throw crashOf(rule, error, given.project.tree);
    });
  const collect = async (rule: ConfiguredRule, given: Context): Promise<void> => {
    const { code, label, revision, summary, details, perCommit, isExtra, fixedSeverity, severity } = rule;
    const { problems, ...counts } = await rule.run(given);
    const skips = [...counts.skips];
    for (const { target, problem } of problems) {
      const reason = rule.reportsCrashes ? undefined : whySetAside(problem.at.file, given.project.tree);
      if (reason !== undefined) skips.push(new Skip(`the file ${reason}`, target.subject));
      else found.push(toFinding(code, fixedSeverity ?? problem.severity ?? severity, target, problem));
    }
    tallies.push({ code, label, revision, summary, details, perCommit, isExtra, ...counts, skips });
  };
  for (const rule of rules) if (!rule.runsLast) await run(rule, context);

  const byCode = groupBy(found, (finding) => finding.code);
  const ignored = new Set<Finding>();
  const unusedIgnores = new Set<number>();
  for (const [n, { code, path, item }] of ruleSettings(context.config).ignore.entries()) {
    const matches = pathMatcher([path]);
    const covered = (byCode.get(code) ?? []).filter(
      (finding) => (matches(finding.file) || matches(finding.origin)) && (item === undefined || item === finding.item),
    );
    for (const finding of covered) ignored.add(finding);
    // An entry is only known to be unused when its rule ran and left nothing unchecked.
    const skips = tallies.find((tally) => tally.code === code)?.skips;
    if (covered.length === 0 && skips?.every((skip) => skip.isNotApplicable)) unusedIgnores.add(n);
  }
  for (const rule of rules) if (rule.runsLast) await run(rule, { ...context, unusedIgnores });
  return { findings: found.filter((finding) => !ignored.has(finding)).sort(byPlace), ignored: [...ignored], tallies };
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
