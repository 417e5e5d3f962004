import { feature, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { noPhase } from "./no-phase.js";

testRule(noPhase, {
  valid: { current_phase: feature(), "the old key": { [STATE]: { phase: "test" } } },
  invalid: {
    "no key": [{ [STATE]: {} }, "no current_phase"],
    null: [feature({ current_phase: null }), { line: 2 }],
    blank: [feature({ current_phase: " " }), "no current_phase"],
  },
  skipped: { "a state that does not parse": [{ [STATE]: "{" }, "does not parse"] },
});
