import { hookOn, kit, KIT_SETTINGS, SETTINGS, skill } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { settingsInvalid } from "./settings-invalid.js";

testRule(settingsInvalid, {
  valid: {
    "no matcher, a timeout and each type": {
      [SETTINGS]: {
        hooks: {
          Stop: [
            {
              hooks: [
                { type: "command", command: "true", timeout: 5 },
                { type: "http" },
                { type: "mcp_tool" },
                { type: "prompt" },
                { type: "agent" },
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
    "an install tree without its settings": [kit({ [KIT_SETTINGS]: null }), "does not exist"],
    "a trailing comma": [{ [SETTINGS]: '{\n"a": 1,\n}' }, "a trailing comma at line 2"],
    "a hook outside a group": [
      { [SETTINGS]: { hooks: { Stop: [{ command: "a" }, { command: "b" }] } } },
      "hooks.Stop[0].hooks is missing",
    ],
    "a command hook without one": [{ "hooks/hooks.json": hookOn("Stop", { type: "command" }) }, "has no command"],
  },
});
