import { expect } from "vitest";
import { SETTINGS } from "../../../testing/packs.js";
import { feature, LOG, openTasks, STATE } from "../../../testing/records.js";
import { testRule } from "../../../testing/rule-tester.js";
import { duplicateKey } from "./duplicate-key.js";

testRule(
  duplicateKey(() => []),
  {
    valid: {
      "one key in two objects": feature(openTasks("T1", "T2")),
      "a key inside a text": feature({ note: '"note": "note":' }),
      "keys that stand for comments": { [SETTINGS]: '{ "//": "a", "//": "b" }' },
    },
    invalid: {
      "a task's key": [
        { [STATE]: '{ "tasks": [{ "title": "a",\n"title": "b" }] }' },
        { message: expect.stringContaining("tasks[0].title"), line: 2, subject: "checkout" },
      ],
      "a key that is spelled with an escape": [{ [LOG]: '{ "events": [], "\\u0065vents" : [] }' }, "events"],
      "a hook event": [{ [SETTINGS]: '{ "hooks": { "Stop": [], "Stop": [] } }' }, "hooks.Stop"],
      "a plugin's manifest": [{ ".claude-plugin/plugin.json": '{ "name": "a", "name": "b" }' }, "name"],
    },
    skipped: { "a broken file": [{ [STATE]: "{" }, "does not parse"] },
  },
);
