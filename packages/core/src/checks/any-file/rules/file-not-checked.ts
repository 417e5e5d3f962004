import { defineRule } from "../../../engine/rule.js";
import { lineIn } from "../../../parse/source-file.js";
import { messageOf } from "../../../support/errors.js";

export const fileNotChecked = defineRule({
  code: "FILE_NOT_CHECKED",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  reportsCrashes: true,
  summary: "No file makes a rule crash.",
  details:
    "A crash is a fault of pmf's, whatever the file holds. The file gets this one finding, its other checks are counted skips, and every other file is checked as usual.",
  appliesTo: ({ crashes }) =>
    crashes.flatMap(({ file, code, cause }) => (file ? { subject: file.path, path: file.path, code, cause } : [])),
  check: ({ path, code, cause }) => [
    {
      at: lineIn(path),
      message: `pmf could not check the file, since ${code} crashed on it: ${messageOf(cause)}`,
      hint: "Please report this with the file. Until it is mended, an ignore entry in .pmf.yml lets the file pass.",
    },
  ],
});
