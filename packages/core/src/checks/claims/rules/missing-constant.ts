import { defineClaimRule } from "../claim-rule.js";
import { constantKind } from "../kinds/symbol.js";

export const missingConstant = defineClaimRule(constantKind, {
  code: "MISSING_CONSTANT",
  severity: "warning",
  summary: "No change removes a constant or an environment variable that a page still names.",
  details:
    "As MISSING_SYMBOL, for a name such as `MAX_ITEMS`. The line that reads a variable from the environment counts as its definition.",
});
