import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { installerPermissionsDrift } from "./installer-permissions-drift.js";

const copying = (rules: string) =>
  kit({
    "cli/src/settings.js": `function generateSettings() { return { permissions: { allow: [${rules}] }, hooks: build() }; }`,
  });

testRule(installerPermissionsDrift, {
  valid: { "the same base rules": copying("'Read', ...skills") },
  invalid: {
    "one lacking and one added": [copying("'Edit'"), "adds the rule allow Edit", "lacks the rule allow Read"],
  },
  skipped: {
    "settings that are loaded": [
      kit({ "cli/src/settings.js": "function generateSettings() { return load(); }" }),
      "literal",
    ],
  },
});
