import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { installerHooksDrift } from "./installer-hooks-drift.js";

const copying = (more: string) =>
  kit({
    "cli/src/hooks.js": `function buildHooksConfig() { return { SessionStart: [{ hooks: [{ type: 'command', command: 'python -X utf8 .claude/hooks/start.py', ${more} }] }] }; }`,
  });

testRule(installerHooksDrift, {
  valid: { "the same hooks": copying("") },
  invalid: {
    "another timeout": [copying("timeout: 5"), { item: "SessionStart", file: "cli/src/hooks.js" }],
    "a missing event": [
      kit({ "cli/src/hooks.js": "const buildHooksConfig = () => ({ Stop: [] });" }),
      "for SessionStart, buildHooksConfig lacks",
    ],
  },
  skipped: { "a value that is no literal": [copying("timeout: limit()"), "literal"] },
});
