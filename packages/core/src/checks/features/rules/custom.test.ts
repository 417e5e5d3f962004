import { feature, finished } from "../../../testing/records.js";
import { testRule } from "../../../testing/rule-tester.js";

const baseline = `
custom_rules:
  - code: MISSING_METRIC_BASELINE
    when: { phase: done, work_type: [feature] }
    require: { file: "docs/prd/{name}.md", pattern: '(?i)baseline:\\s*\\d' }
`;
const done = finished({ work_type: "Feature" });

testRule(
  { code: "MISSING_METRIC_BASELINE", layers: ["cycle"] },
  {
    valid: {
      "a file that matches": { files: { ...done, "docs/prd/checkout.md": "Baseline: 4" }, config: baseline },
    },
    unaffected: {
      "another phase": { files: feature({ work_type: "feature" }), config: baseline },
      "another work type": { files: finished({ work_type: "fix" }), config: baseline },
    },
    invalid: {
      "an absent file": [{ files: done, config: baseline }, "docs/prd/checkout.md does not exist"],
      "a file that does not match": [
        { files: { ...done, "docs/prd/checkout.md": "later" }, config: baseline },
        { file: "docs/prd/checkout.md", subject: "checkout" },
      ],
      "no match for a pattern that would backtrack for ever": [
        {
          files: { ...done, "docs/prd/checkout.md": `${"a".repeat(5000)}!` },
          config: baseline.replace(/'.*'/, () => "'^(a+)+$'"),
        },
        "nothing in the file matches",
      ],
    },
  },
);

const owner =
  "custom_rules: [{ code: NO_OWNER, severity: warning, hint: Name a team., require: { field: team.owner } }]";

testRule(
  { code: "NO_OWNER", layers: ["cycle"] },
  {
    valid: { "a field with a value": { files: feature({ team: { owner: "payments" } }), config: owner } },
    skipped: { "a repository without features": [{ files: {}, config: owner }, "judges features"] },
    invalid: {
      "an empty field": [
        { files: feature({ team: { owner: "" } }), config: owner },
        { severity: "warning", hint: "Name a team.", line: 4 },
      ],
    },
  },
);
