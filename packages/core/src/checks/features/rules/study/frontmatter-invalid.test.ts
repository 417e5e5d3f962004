import { STUDY } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { frontmatterInvalid } from "./frontmatter-invalid.js";

testRule(frontmatterInvalid, {
  valid: {
    YAML: { [STUDY]: "---\ntitle: 'a: b'\n---\n" },
    "an empty block": { [STUDY]: "---\n---\n" },
  },
  unaffected: {
    "a horizontal rule": { [STUDY]: "---\n\nSome text" },
  },
  invalid: {
    "an unquoted colon": [{ [STUDY]: "---\ndate: 2026-01-01\ntitle: a: b\n---\n" }, { line: 3, severity: "warning" }],
    JavaScript: [{ [STUDY]: "---js\n{ date: process.exit(3) }\n---\n" }, "marked as js"],
    "no closing fence": [{ [STUDY]: "---\ntitle: a\n\nText" }, "no closing"],
    "a tag that would run code": [{ [STUDY]: "---\nx: !!js/function 'function () {}'\n---\n" }, "not valid YAML"],
  },
});
