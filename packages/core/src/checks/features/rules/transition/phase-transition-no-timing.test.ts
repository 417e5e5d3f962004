import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseTransitionNoTiming } from "./phase-transition-no-timing.js";

const time = "2026-06-01T11:59:00Z";
const moving = (phases: object) => ({
  before: feature(),
  files: feature({ current_phase: "test", timing: { phases } }),
});

testRule(phaseTransitionNoTiming, {
  valid: {
    "both times": moving({ implement: { ended_at: time }, test: { started_at: time } }),
    "other spellings": moving({ implementation: { completed_at: time }, testing: { started_at: time } }),
    "a new feature with a start": {
      before: {},
      files: feature({ timing: { phases: { implement: { started_at: time } } } }),
    },
  },
  invalid: {
    "no times": [moving({}), { item: "implement.ended_at" }, { item: "test.started_at" }],
    "a start that is no time": [
      moving({ implement: { ended_at: time }, testing: { started_at: "now" } }),
      {
        line: 9,
        message:
          "the phase changes from implement to test, but timing.phases.testing.started_at is missing or not a time",
      },
    ],
  },
});
