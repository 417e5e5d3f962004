import { defineClaimRule } from "../claim-rule.js";
import { scriptKind } from "../kinds/script.js";

export const missingScript = defineClaimRule(scriptKind, {
  code: "MISSING_SCRIPT",
  severity: "error",
  summary: "Every script or target that a page tells an agent to run exists.",
  details:
    "Reads the commands of npm, pnpm, yarn, bun, make, just and task in code spans and shell blocks, outside shipped skills. It is an error when the change removes the script from every manifest, or from the one that the command chooses by a flag or a `cd`, and `--fix` follows a rename whose command is the same. It is a warning when only another package still has the script, and when an instruction file other than a rule names one that no manifest has. A manifest that does not parse, or whose includes or pattern rules may supply the name, is a counted skip.",
});
