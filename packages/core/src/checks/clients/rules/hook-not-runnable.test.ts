import { error, hookIn, warning } from "../../../testing/clients.js";
import { hookOn, marketplace } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { hookNotRunnable } from "./hook-not-runnable.js";

const running = (command: string) =>
  marketplace({ "plugins/ops/hooks/hooks.json": hookOn("Stop", command), "plugins/ops/a.sh": "", "shared/b.sh": "" });

// The executable bit needs git, so test/cli/skill-packs.test.ts has it.
testRule(hookNotRunnable, {
  valid: {
    "CRLF in a script for node": {
      ...hookIn(".claude/settings.json", "Stop", { command: "node a.js" }),
      "a.js": "1;\r\n",
    },
    "a plugin's variable with a fallback": {
      ...hookIn(".claude/settings.json", "Stop", { command: "sh ${CLAUDE_PLUGIN_ROOT:-.}/a.sh" }),
      "a.sh": "",
    },
    "a script behind a runner": running('timeout 5 bash "${CLAUDE_PLUGIN_ROOT}/a.sh"'),
  },
  invalid: {
    "CRLF in a script that is run directly": [
      { ...hookIn(".claude/settings.json", "Stop", { command: "./a.py" }), "a.py": "#!/usr/bin/python3\r\n" },
      error("CRLF"),
    ],
    "CRLF in one for a shell": [
      { ...hookIn(".claude/settings.json", "Stop", { command: "sh a.sh" }), "a.sh": "true\r\n" },
      warning("CRLF"),
    ],
    "a plugin's variable in a project": [
      hookIn(".claude/settings.json", "Stop", { command: "sh ${CLAUDE_PLUGIN_ROOT}/a.sh" }),
      error("only for a plugin"),
    ],
    "a skill's variable": [
      hookIn(".claude/settings.json", "Stop", { command: 'node "$CLAUDE_SKILL_DIR"/a.js' }),
      error("CLAUDE_SKILL_DIR"),
    ],
    "Claude Code's variable in Codex": [
      hookIn(".codex/hooks.json", "Stop", { command: 'sh "$CLAUDE_PROJECT_DIR"/a.sh' }),
      error("does not set"),
    ],
    "a relative path in a plugin": [running("bash ./a.sh"), "the user's project"],
    "a script outside the plugin": [running("bash ${CLAUDE_PLUGIN_ROOT}/../../shared/b.sh"), "outside the plugin"],
  },
});
