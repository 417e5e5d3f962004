import { changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { deadRuleGlobs } from "./dead-rule-globs.js";

const moved = (fields: string, page = ".claude/rules/api.md", changes: object = { "src/server/app.ts": "app" }) =>
  changeUnder(
    `---\n${fields}\n---\n\nValidate.\n`,
    { "src/api/app.ts": "app", "web/a.ts": "a" },
    { "src/api/app.ts": null, ...changes },
    page,
  );

testRule(deadRuleGlobs, {
  valid: {
    "a rule with another glob that lives": moved('paths: ["src/api/**", "web/*.ts"]'),
    "one whose files are deleted": moved("paths: src/api/**", undefined, {}),
    "one that is always applied": moved("globs: src/api/**\nalwaysApply: true", ".cursor/rules/api.mdc"),
    "one that never matched": moved("paths: lib/**"),
    "a name that matches at any depth": moved("globs: app.ts", ".cursor/rules/api.mdc"),
    "another client's field": moved("globs: src/api/**"),
  },
  invalid: {
    "Claude Code's paths": [
      moved('paths:\n  - "src/api/**/*.{ts,tsx}"'),
      {
        severity: "warning",
        line: 2,
        message:
          "paths (src/api/**/*.{ts,tsx}) matches no file any more, so the rule never loads: this change moves src/api/app.ts to src/server/app.ts",
      },
    ],
    "Cursor's globs, which are no YAML": [
      moved("globs: **/api/*.ts, *.py", ".cursor/rules/api.mdc"),
      "globs (**/api/*.ts, *.py)",
    ],
    "Copilot's applyTo": [moved('applyTo: "src/api/**"', ".github/instructions/api.instructions.md"), "applyTo"],
  },
});
