import type { TracedClaim } from "../../api/types.js";
import { type Context, type Problem, Skip, type Target } from "../../engine/rule.js";
import { groupBy, unique, uniqueBy } from "../../support/lists.js";
import { listed } from "../../support/words.js";
import type { Kind, Outcome, Site, Verdict } from "./claim.js";
import { provenEdits } from "./fix.js";
import { judgedPages } from "./verdict.js";

/** A page with the claims that one rule answers for. */
export interface CheckedPage extends Target {
  readonly kind: Kind;
  readonly site: Site;
  readonly verdicts: readonly Verdict[];
}

const isError = ({ outcome }: Verdict): boolean => outcome.is === "broken" && outcome.severity === "error";
const isWarning = ({ outcome }: Verdict): boolean =>
  outcome.is === "unknown" ? outcome.isOfWarning === true : outcome.is === "broken" && outcome.severity === "warning";

/** The page, and a skip for each thing on it that could not be checked. */
export function withSkips(page: CheckedPage): (CheckedPage | Skip)[] {
  const skips = page.verdicts.flatMap(({ claim, outcome }) =>
    outcome.is === "unknown" ? new Skip(outcome.reason, page.subject, page.kind.itemOf(claim)) : [],
  );
  return [page, ...uniqueBy(skips, ({ item = "" }) => item)];
}

/**
 * The pages with their claims of one kind. Where two rules share a kind, one takes the warnings and the other the rest.
 * A thing that a page names several times is an error if one of its claims is.
 */
export function checkedPages(context: Context, kind: Kind, part?: "warnings" | "the rest"): (CheckedPage | Skip)[] {
  return judgedPages(context)(kind).flatMap(({ site, verdicts: all }) => {
    const errors = new Set(all.filter(isError).map(({ claim }) => kind.itemOf(claim)));
    const partOf = (verdict: Verdict): typeof part =>
      isWarning(verdict) && !errors.has(kind.itemOf(verdict.claim)) ? "warnings" : "the rest";
    const { subject, path } = site.page;
    return withSkips({ subject, path, kind, site, verdicts: part ? all.filter((one) => partOf(one) === part) : all });
  });
}

function fixCommand({ layer, project: { tree } }: Context, { outcome }: Verdict): string {
  if (tree.isIndex) return "pmf check --fix --staged does that once the change is staged, and git add stages it";
  if (outcome.is === "broken" && outcome.evidence !== "change") return "pmf check --fix does that";
  return layer === "write" && tree.commit === undefined
    ? "pmf check --fix --base HEAD does that"
    : "pmf check --fix --base BRANCH does that, given the branch that you merge into";
}

/** One problem for each thing that a page names in vain, however often. */
export function problemsOf({ kind, site, verdicts }: CheckedPage, context: Context): Problem[] {
  const { file, page } = site;
  const broken = verdicts.filter(({ outcome }) => outcome.is === "broken");
  const edits = provenEdits(kind, site, broken);
  return [...groupBy(broken, ({ claim }) => kind.itemOf(claim))].flatMap(([item, group]): Problem | [] => {
    const errors = group.filter(isError);
    const reported = errors.find(({ claim }) => claim.form === "link") ?? errors[0] ?? group[0];
    if (reported?.outcome.is !== "broken") return [];
    const { predicate, hint, severity } = reported.outcome;
    const lines = unique([reported, ...group].map(({ claim }) => file.lineAt(claim.offset))).slice(1, 6);
    const own = group.flatMap((verdict) => edits.get(verdict) ?? []);
    const earlier = reported.earlier?.page;
    return {
      item,
      severity,
      at: file.at(reported.claim.offset),
      message: `${kind.describe?.(item, reported.claim) ?? item} ${predicate}${lines.length > 0 ? ` (also named on line ${listed(lines.map(String), "and")})` : ""}`,
      hint: edits.has(reported) ? `${hint.slice(0, -".".length)}; ${fixCommand(context, reported)}.` : hint,
      fix: own.length > 0 ? { file: file.path, edits: own } : undefined,
      movedFrom: earlier && context.change?.renames.newPathOf(earlier.path) !== page.path ? earlier : undefined,
    };
  });
}

function reasonOf(outcome: Outcome): string {
  if (outcome.is === "holds") return `found at ${outcome.place || "the root"}`;
  return outcome.is === "broken"
    ? `${outcome.severity} by ${outcome.evidence}: it ${outcome.predicate}`
    : outcome.reason;
}

export function excusesOf({ verdicts }: CheckedPage): string[] {
  return verdicts.flatMap(({ outcome }) => (outcome.is === "excused" ? outcome.reason : []));
}

export function tracedClaims({ kind, site, verdicts }: CheckedPage): TracedClaim[] {
  return verdicts.map(({ claim, outcome }) => ({
    file: site.file.path,
    line: site.file.lineAt(claim.offset),
    kind: kind.name,
    target: kind.itemOf(claim),
    outcome: outcome.is,
    reason: reasonOf(outcome),
  }));
}
