import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, change } from "../../../testing/specs.js";
import { specNotArchived } from "./spec-not-archived.js";

const turnedOn = (tasks: string) => ({ files: change(ACTIVE, tasks), config: "rules: { SPEC_NOT_ARCHIVED: on }" });

testRule(specNotArchived, {
  valid: { "work that is left": turnedOn("- [x] a\n- [ ] b"), "no task yet": turnedOn("") },
  invalid: { "all ticked": [turnedOn("- [x] a"), "not archived"] },
});
