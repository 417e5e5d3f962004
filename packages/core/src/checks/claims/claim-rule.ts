import { defineRule, type Rule, type RuleInfo, Skip } from "../../engine/rule.js";
import { stakesIn } from "./affected.js";
import type { Kind } from "./claim.js";
import { type CheckedPage, checkedPages, excusesOf, problemsOf, tracedClaims } from "./findings.js";
import { loadFor } from "./verdict.js";

type Wording = Pick<RuleInfo, "code" | "severity" | "summary" | "details" | "offByDefault">;

/** The rule that answers for all claims of one kind. */
export function defineClaimRule(kind: Kind, info: Wording, check = problemsOf): Rule {
  return defineRule({
    ...info,
    layers: ["write", "pr", "cycle"],
    load: (context) => loadFor(context)(kind),
    appliesTo: (context) => {
      const isLookedAt = (page: CheckedPage | Skip): boolean =>
        page instanceof Skip ||
        // BROKEN_REFERENCE reports a page that cannot be read.
        (!page.site.file.unreadable &&
          (!kind.stakesOf || context.comparedWith !== undefined || context.traced?.includes(page.path) === true));
      const { fault } = stakesIn(context)(kind);
      return [...checkedPages(context, kind).filter(isLookedAt), ...(fault === undefined ? [] : [new Skip(fault)])];
    },
    check,
    claims: { excusesOf, traceOf: tracedClaims },
  });
}
