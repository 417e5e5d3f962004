import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { claudeCodeVersionDrift } from "./claude-code-version-drift.js";

const copy = {
  "docs/development/claude-code-changelog.md":
    "# Changelog\n\n## 9.1.10\n\n- Deprecated a field\n- Faster\n\n## 9.1.9\n\n- Older",
};

testRule(claudeCodeVersionDrift, {
  valid: { "the newest version": { files: copy, config: "claude_code: { verified_version: 9.1.10 }" } },
  invalid: {
    "a configured version": [
      { files: copy, config: "claude_code: { verified_version: 9.1.9 }" },
      "1 release of Claude Code came after 9.1.9: Deprecated a field",
    ],
    "the state file's": [
      kit({
        ...copy,
        ".claude/skills/shipkit-framework-integrity/.integrity-state.json": { lastVerifiedVersion: "9.0.0" },
      }),
      "2 releases",
    ],
  },
});
