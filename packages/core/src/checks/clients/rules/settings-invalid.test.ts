import { hookOn, kit, KIT_SETTINGS, plugin, SETTINGS, SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { settingsInvalid } from "./settings-invalid.js";

testRule(settingsInvalid, {
  valid: {
    "unknown keys": { [SETTINGS]: { tomorrow: 1 } },
    "hooks in a manifest": plugin(hookOn("Stop", "true")),

    "no matcher, a timeout and each type": {
      [SETTINGS]: {
        hooks: {
          Stop: [
            {
              hooks: [
                { type: "command", command: "true", timeout: 5 },
                { type: "http", url: "https://example.com/hook" },
                { type: "mcp_tool", server: "db", tool: "log" },
                { type: "prompt", prompt: "Done?" },
                { type: "agent", prompt: "Done?" },
              ],
            },
          ],
        },
      },
    },
  },
  unaffected: {
    "a project without settings": skill(),
  },
  invalid: {
    "a known key of the wrong type": [{ [SETTINGS]: { permissions: { allow: "Read" } } }, "permissions.allow"],
    "a plugin's hooks without their wrapper": [
      plugin({}, { "hooks/hooks.json": hookOn("Stop", "true").hooks }),
      "hooks",
    ],
    "a matcher that is no text": [
      { [SETTINGS]: { hooks: { PreToolUse: [{ matcher: ["Bash"], hooks: [] }] } } },
      "matcher",
    ],
    "a module that is not there": [
      plugin({}, { "hooks/hooks.json": { modules: ["./a.js"] } }),
      "./a.js does not exist",
    ],
    "a handler in a manifest": [plugin(hookOn("Stop", { type: "prompt" })), "prompt is missing"],
    "a handler in front matter": [
      { [SKILL]: skillText("deploy", "", "hooks:\n  Stop:\n    - command: a\n") },
      { file: SKILL },
    ],

    "an install tree without its settings": [kit({ [KIT_SETTINGS]: null }), "does not exist"],
    "a trailing comma": [{ [SETTINGS]: '{\n"a": 1,\n}' }, "a trailing comma at line 2"],
    "a hook outside a group": [
      { [SETTINGS]: { hooks: { Stop: [{ command: "a" }] } } },
      "hooks.Stop[0].hooks is missing",
    ],
    "a command hook without one": [{ "hooks/hooks.json": hookOn("Stop", { type: "command" }) }, "command is missing"],
  },
});
