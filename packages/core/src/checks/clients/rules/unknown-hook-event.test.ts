import { hookIn } from "../../../testing/clients.js";
import { hookOn, SETTINGS } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { unknownHookEvent } from "./unknown-hook-event.js";

const on = (event: string) => ({ [SETTINGS]: hookOn(event, "true") });

testRule(unknownHookEvent, {
  valid: {
    "a known event": on("PostModelSwitch"),
    "a configured one": { files: on("Brand"), config: "claude_code: { hook_events: [Brand] }" },
  },
  invalid: {
    "another client's event": [
      hookIn(".gemini/settings.json", "PreToolUse", {}),
      { hint: "It calls that BeforeTool." },
    ],
    "a typo": [on("PreToolUsed"), { line: 3, hint: 'Did you mean "PreToolUse"?' }],
  },
});
