import { feature, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { schemaDrift } from "./schema-drift.js";

testRule(schemaDrift, {
  valid: { current_phase: feature() },
  invalid: {
    "phase alone": [{ [STATE]: { phase: "test" } }, { severity: "error", line: 2 }],
    "both keys": [feature({ phase: "test" }), { severity: "warning", line: 3 }],
  },
  fixed: {
    "phase alone": { [STATE]: { current_phase: "test" } },
  },
});
