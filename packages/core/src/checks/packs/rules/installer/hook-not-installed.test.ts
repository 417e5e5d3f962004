import { kit, kitSettings } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { hookNotInstalled } from "./hook-not-installed.js";

const second = { "install/shared/hooks/shipkit-stop.py": "" };

testRule(hookNotInstalled, {
  valid: {
    "a hook that both name": kit({ "cli/src/update.js": "const HOOK_FILES = { 'shipkit-start.py': 'start.py' };" }),
    "installers that copy the folder": kit({
      ...second,
      "installers/install.py": 'for hook in hooks.glob("*.py"):\n    shutil.copy2(hook, "shipkit-start.py")',
      "cli/src/init.js": "fs.cpSync(hooksFolder, to)",
      "cli/src/update.js": "fs.cpSync(hooksFolder, to)",
    }),
  },
  invalid: {
    "each hook and installer": [
      kit(second),
      { subject: "install/shared/hooks/shipkit-stop.py", file: "cli/src/init.js" },
      { file: "installers/install.py", line: 2 },
    ],
    "a name in a comment or a command": [
      kit({
        ...second,
        "cli/src/init.js": null,
        "installers/install.py": 'copy("shipkit-start.py")  # shipkit-stop.py\nrun = "python shipkit-stop.py"',
      }),
      "does not install shipkit-stop.py",
    ],
    "another installed name than the settings run": [
      kit(kitSettings([], "python .claude/hooks/shipkit-start.py")),
      "as start.py, but the settings run shipkit-start.py",
    ],
    "an updater, as a warning": [kit({ "cli/src/update.js": "const HOOK_FILES = {};" }), { severity: "warning" }],
  },
  skipped: {
    "a mapping that is no literal": [kit({ "cli/src/init.js": "const HOOK_FILES = { ...more };" }), "literal"],
    "an installer that does not parse": [kit({ "cli/src/init.js": "(" }), "does not parse"],
  },
});
