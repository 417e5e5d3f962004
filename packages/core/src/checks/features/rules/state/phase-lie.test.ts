import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseLie } from "./phase-lie.js";

const pending = { phases: { testing: { status: "pending" } } };

testRule(phaseLie, {
  valid: {
    "settled phases": finished({ phases: { prd: { status: "Approved" }, test: { status: "skipped" }, docs: {} } }),
    "one good status among the aliases": finished({
      phases: { implement: { status: "pending" }, implementation: { status: "done" } },
    }),
  },
  unaffected: {
    "an unfinished feature": feature(pending),
    "a cancelled feature": feature({ ...pending, current_phase: "cancelled" }),
    "a backfill": finished({ ...pending, case_study_type: "pre_pm_workflow_backfill" }),
  },
  invalid: {
    "a pending phase": [
      finished(pending),
      { item: "test", line: 6, message: "phase testing is pending, but the feature is complete" },
    ],
    "any word for finished": [finished({ ...pending, current_phase: "Closed" }), "is pending"],
    "two spellings once": [
      finished({ phases: { docs: { status: "pending" }, documentation: { status: "In Progress" } } }),
      { item: "docs" },
    ],
  },
});
