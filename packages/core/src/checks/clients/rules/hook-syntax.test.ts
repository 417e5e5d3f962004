import { hookOn, kit, SETTINGS } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { hookSyntax } from "./hook-syntax.js";

const running = (name: string, text: string) => ({
  [SETTINGS]: hookOn("Stop", `./tools/${name}`),
  [`tools/${name}`]: text,
});

testRule(hookSyntax, {
  valid: {
    Python: kit(),
    "a module": running("a.mjs", 'import a from "a";\nawait a();'),
    "a script with a shebang": running("a.js", "#!/usr/bin/env node\nwith (a) return;"),
  },
  invalid: {
    Python: [
      kit({ "install/shared/hooks/shipkit-start.py": "a = 1\ndef b(:\n" }),
      { line: 2, subject: "install/shared/hooks/shipkit-start.py" },
    ],
    JavaScript: [running("a.js", 'import a from "a";\nconst = 1;'), { line: 2 }],
    "a script without an ending": [running("a", "#!/usr/bin/env python3\nif"), { line: 2 }],
    "a commit that edits only the script": [
      { before: running("a.js", ""), files: running("a.js", "("), layer: "write" },
      { status: "new" },
    ],
  },
  skipped: { "a shell script": [running("a.sh", "fi"), "only Python and JavaScript"] },
});
