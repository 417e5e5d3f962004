import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { installerPathMissing } from "./installer-path-missing.js";

testRule(installerPathMissing, {
  valid: {
    "every path": kit(),
    "no command-line installer": kit({ "cli/src/init.js": null, "package.json": null }),
    "a require that may fail": kit({ "cli/src/index.js": "try { require('./extra') } catch {}\nrequire('./update')" }),
  },
  invalid: {
    "an installer that the change deletes": [
      { before: kit(), files: kit({ "installers/install.py": null }) },
      { file: "installers/install.py", status: "new" },
    ],
    "a listed folder, for each installer": [kit({ "docs/generated/a.txt": null }), "docs/generated", "docs/generated"],
    "a required file": [kit({ "cli/src/index.js": "\nrequire('./hooks')" }), { line: 2, item: "cli/src/hooks" }],
  },
});
