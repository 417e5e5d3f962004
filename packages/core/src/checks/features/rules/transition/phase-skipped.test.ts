import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseSkipped } from "./phase-skipped.js";

const jumping = (phases = {}, config?: string) => ({
  config,
  before: feature({ work_type: "enhancement", current_phase: "tasks" }),
  files: feature({ work_type: "enhancement", current_phase: "test", phases }),
});

testRule(phaseSkipped, {
  valid: {
    "a skip with a reason": jumping({ implement: { status: "skipped", reason: "Only tests." } }),
    "two steps in one change": jumping({ implementation: { status: "complete" } }),
  },
  unaffected: { "going back": { before: feature({ current_phase: "test" }), files: feature() } },
  invalid: {
    "a jump": [jumping(), { severity: "warning", item: "implement" }],
    "a skip without a reason, when gates are enforced": [
      jumping({ implement: { status: "skipped" } }, "gates: { enforce: true }"),
      { severity: "error" },
    ],
    "a new feature that starts late": [
      { before: {}, files: feature({ work_type: "enhancement" }) },
      "jumps over tasks",
    ],
  },
});
