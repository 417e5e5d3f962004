import { feature, LOG, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { invalidJson } from "./invalid-json.js";

testRule(invalidJson, {
  valid: {
    "Windows-1252 that is also valid Shift JIS": { [STATE]: Buffer.from('{ "note": "\xe9l\xe8ve" }', "latin1") },

    "a state and a log": { ...feature(), [LOG]: { events: [] } },
  },
  unaffected: {
    "other files among the logs": { ".claude/logs/notes.jsonl": "{}\n{}" },
  },
  invalid: {
    "Shift JIS right after Latin letters": [
      { [STATE]: Buffer.from('{ "note": "API\x91\xce\x89\x9e" }', "latin1") },
      "code page",
    ],

    "a Markdown fence": [{ [STATE]: "```json\n{}\n```\n" }, "a Markdown code fence"],
    "Shift JIS": [{ [STATE]: Buffer.from('{ "note": "\x93\xfa\x96\x7b\x8c\xea" }', "latin1") }, "code page"],
    "Windows-1251": [{ [STATE]: Buffer.from('{ "note": "\xcf\xee\xe8\xf1\xea" }', "latin1") }, "code page"],

    "an empty file": [{ [STATE]: "" }, { subject: "checkout", message: "not valid JSON: the file is empty" }],
    "a truncated file": [{ [STATE]: '{\n  "tasks": [' }, "the file ends too early at line 2"],
    "a list": [{ [STATE]: "[]" }, "the root is a list"],
    null: [{ [STATE]: "null" }, "the root is null"],
    "conflict markers": [
      { [STATE]: '{\n<<<<<<< HEAD\n"a": 1\n=======\n"a": 2\n>>>>>>> main\n}' },
      "merge-conflict markers at line 2",
    ],
    "a trailing comma": [{ [STATE]: '{\n  "a": 1,\n}' }, "a trailing comma at line 2, column 9"],
    "a comment": [{ [STATE]: '{\n  // why\n  "a": 1\n}' }, "a comment at line 2, column 3"],
    "a missing comma": [{ [STATE]: '{\n  "a": 1\n  "b": 2\n}' }, { line: 3 }],
    "a log, by its path": [{ [LOG]: "{" }, { subject: LOG }],
    "a ledger and the registry": [
      { ".claude/shared/documentation-debt.json": "x", ".claude/shared/feature-registry.json": "3" },
      "not valid JSON",
      "the root is a number",
    ],
  },
});
