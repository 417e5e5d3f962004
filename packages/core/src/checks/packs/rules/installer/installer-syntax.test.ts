import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { installerSyntax } from "./installer-syntax.js";

testRule(installerSyntax, {
  valid: { "both installers": kit() },
  invalid: {
    Python: [kit({ "installers/uninstall.py": "def" }), { file: "installers/uninstall.py" }],
    JavaScript: [kit({ "cli/src/index.js": "\n{" }), { file: "cli/src/index.js", line: 2 }],
  },
});
