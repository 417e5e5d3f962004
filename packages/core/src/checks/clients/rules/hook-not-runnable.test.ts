import { hookOn, marketplace } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { hookNotRunnable } from "./hook-not-runnable.js";

const running = (command: string) =>
  marketplace({ "plugins/ops/hooks/hooks.json": hookOn("Stop", command), "plugins/ops/a.sh": "", "shared/b.sh": "" });

// The executable bit needs git, so test/cli/skill-packs.test.ts has it.
testRule(hookNotRunnable, {
  valid: { "a script behind a runner": running('timeout 5 bash "${CLAUDE_PLUGIN_ROOT}/a.sh"') },
  invalid: {
    "a relative path in a plugin": [running("bash ./a.sh"), "the user's project"],
    "a script outside the plugin": [running("bash ${CLAUDE_PLUGIN_ROOT}/../../shared/b.sh"), "outside the plugin"],
  },
});
