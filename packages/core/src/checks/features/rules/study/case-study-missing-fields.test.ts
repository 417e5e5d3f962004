import { STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyMissingFields } from "./case-study-missing-fields.js";

const front = (last: string) => ({
  [STUDY]: `---\ndate_written: 2026-04-28\nwork_type: fix\nsuccess_metrics: speed\ndispatch_pattern: serial\n${last}\n---\n`,
});

testRule(caseStudyMissingFields, {
  valid: {
    "all four": front("kill_criteria: [churn]"),
    "a field that is not valid YAML": front("kill_criteria: stop when: never"),
  },
  unaffected: {
    "an older study": { [STUDY]: "---\ndate: 2026-04-27\n---\n" },
  },
  invalid: {
    "an absent field": [front(""), { item: "kill_criteria", severity: "error" }],
    "an empty list": [front("kill_criteria: []"), { message: "kill_criteria is empty", line: 6 }],
    "no front matter": [study("", "2026-04-28"), { severity: "warning" }],
  },
});
