import { type Context, defineRule, type Rule, type RuleInfo, Skip } from "../../engine/rule.js";
import { FetchError } from "../../support/errors.js";
import { stakesIn } from "./affected.js";
import type { Kind } from "./claim.js";
import { type CheckedPage, checkedPages, excusesOf, problemsOf, tracedClaims } from "./findings.js";
import { loadFor } from "./verdict.js";

type Wording = Pick<RuleInfo, "code" | "severity" | "summary" | "details" | "offByDefault">;

function targetsOf(kind: Kind, context: Context): (CheckedPage | Skip)[] {
  const isLookedAt = (page: CheckedPage | Skip): boolean =>
    page instanceof Skip ||
    // BROKEN_REFERENCE reports a page that cannot be read.
    (!page.site.file.unreadable &&
      (!kind.stakesOf || context.comparedWith !== undefined || context.traced?.includes(page.path) === true));
  const { fault } = stakesIn(context)(kind);
  return [...checkedPages(context, kind).filter(isLookedAt), ...(fault === undefined ? [] : [new Skip(fault)])];
}

/** A manifest that a partial clone cannot fetch proves nothing, and must not end the run. */
function skipFor(error: unknown): Skip {
  if (error instanceof FetchError) return new Skip(error.message);
  throw error;
}

/** The rule that answers for all claims of one kind. */
export function defineClaimRule(kind: Kind, info: Wording, check = problemsOf): Rule {
  return defineRule({
    ...info,
    layers: ["write", "pr", "cycle"],
    load: async (context) => {
      await loadFor(context)(kind).catch(skipFor);
    },
    appliesTo: (context) => {
      try {
        return targetsOf(kind, context);
      } catch (error) {
        return [skipFor(error)];
      }
    },
    check,
    claims: { excusesOf, traceOf: tracedClaims },
  });
}
