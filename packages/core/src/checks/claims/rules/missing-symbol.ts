import { defineClaimRule } from "../claim-rule.js";
import { symbolKind } from "../kinds/symbol.js";

export const missingSymbol = defineClaimRule(symbolKind, {
  code: "MISSING_SYMBOL",
  severity: "error",
  summary: "No change removes a function or a type that a page still names.",
  details:
    "It fires when the change removes a definition from source that is no test or example, a page has the name in a code span, and the word is left in no code. `--fix` follows a rename where the definition's line differs only in the name, and its body or a caller agrees. It is an error if the name is renamed so, or if a short paragraph has it after its owner, or in the AGENTS.md or CLAUDE.md above the code. Otherwise it is a warning, and always in a code block, on a shipped page, for a plain word and for generated code. Without a change it finds nothing. Code that cannot be searched, as in a partial clone, makes a counted skip.",
});
