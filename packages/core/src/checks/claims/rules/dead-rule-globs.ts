import { defineClaimRule } from "../claim-rule.js";
import { globKind } from "../kinds/glob.js";

export const deadRuleGlobs = defineClaimRule(globKind, {
  code: "DEAD_RULE_GLOBS",
  severity: "warning",
  summary: "No move leaves a rule's globs without a file to match.",
  details:
    "Reads `paths` in .claude/rules and .clinerules, `globs` in .cursor/rules and .windsurf/rules, and `applyTo` in .github/instructions. It fires when the change moves the files that they matched and none of them matches another, so that the rule is never loaded. A rule that is always applied, or whose files are deleted, gives nothing.",
});
