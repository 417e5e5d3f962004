import { defineRule, Skip } from "../../../engine/rule.js";
import { checkedPages, excusesOf, problemsOf, tracedClaims } from "../findings.js";
import { loadHistory } from "../history.js";
import { pathKind } from "../kinds/path.js";

export const staleReference = defineRule({
  code: "STALE_REFERENCE",
  severity: "warning",
  layers: ["pr", "cycle"],
  revision: 2,
  summary: "Instruction files and skills name no file that has moved or was deleted.",
  details:
    "As BROKEN_REFERENCE, where the evidence is weaker. History shows that the path held while its sentence stood on the page, and the finding names the commit that broke it. Or only one file has the path's last names. Or the change strands a bare name, the tail of a path, or a path in sample code. Also a missing data file in a folder that the skill has, and a link that leads out of its plugin. Where history is shallow or partial, and in a comparison on the pages that the change leaves alone, what only history could tell is a counted skip.",
  load: loadHistory,
  appliesTo: (context) => checkedPages(context, pathKind, "warnings"),
  check: (page, context) => {
    const { unreadable } = page.site.file;
    return unreadable ? new Skip(`the file ${unreadable}`) : problemsOf(page, context);
  },
  claims: { excusesOf, traceOf: tracedClaims },
});
