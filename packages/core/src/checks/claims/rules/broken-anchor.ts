import { defineClaimRule } from "../claim-rule.js";
import { anchorKind } from "../kinds/anchor.js";

export const brokenAnchor = defineClaimRule(anchorKind, {
  code: "BROKEN_ANCHOR",
  severity: "warning",
  summary: "Every link to a heading finds it.",
  details:
    "Reads links such as `#setup` and `docs/guide.md#setup`. An anchor holds if a heading or an `id` of that Markdown page has its letters and digits, whatever the emoji, dashes and case.",
});
