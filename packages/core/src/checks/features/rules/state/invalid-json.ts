import { defineRule } from "../../../../engine/rule.js";
import { parseJson } from "../../../../parse/json.js";
import { jsonRecords } from "../../scopes.js";

export const invalidJson = defineRule({
  code: "INVALID_JSON",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "CRITICAL",
  revision: 2,
  summary: "Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",
  details:
    "Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",
  appliesTo: jsonRecords,
  check: ({ file }) => {
    const { fault } = parseJson(file);
    return fault ? [fault] : [];
  },
});
