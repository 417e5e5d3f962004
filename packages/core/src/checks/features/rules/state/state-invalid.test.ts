import { expect } from "vitest";
import { feature, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { stateInvalid } from "./state-invalid.js";

testRule(stateInvalid, {
  valid: {
    "a number and a switch in quotes": feature({ timing: { total_wall_time_minutes: "60" }, partial_ship: "False" }),

    "a state with only a phase": feature(),
    "every real spelling": feature({
      current_phase: "Tasks_Phase",
      work_type: "Chore",
      feature_name: "checkout",
      created_at: "2026-04-01T10:00:00Z",
      tasks: { total: 3 },
      case_study: { case_study_path: null },
      phases: { merge: { pr_number: "#12" }, notes: "free text" },
      mine: [1],
    }),
    cancelled: feature({ current_phase: "cancelled" }),
    "a configured alias": {
      files: feature({ current_phase: "Build" }),
      config: "phase_aliases: { build: implementation }",
    },
  },
  invalid: {
    "a number that can be read in two ways": [
      feature({ timing: { total_wall_time_minutes: "1.500" } }),
      "must be a number",
    ],
    "an impossible time": [feature({ created: "2026-05-01T09:30:99+77:88" }), "impossible time"],

    "an unknown phase": [
      feature({ current_phase: "reveiw" }),
      { message: '"reveiw" is no phase', hint: expect.stringContaining('Did you mean "review"?') },
    ],
    "a phase named like a built-in": [feature({ current_phase: "constructor" }), "is no phase"],
    "an unknown work type": [feature({ work_type: "spike" }), "is no work type"],
    "another name": [feature({ name: "cart" }), 'name is "cart", but the folder is "checkout"'],
    "a phase that is a number": [feature({ current_phase: 5 }), "current_phase must be text, not a number"],
    "an old-style phase that is a list": [{ [STATE]: { phase: ["test"] } }, "phase must be text, not a list"],
    "tasks as text": [feature({ tasks: "many" }), 'tasks must be a list or an object, not "many"'],
    "a task's status as a list": [
      feature({ tasks: [{ id: "T1" }, { status: [] }] }),
      { message: "tasks[1].status must be text, not a list", line: 8 },
    ],
    "a phase's entry as text": [feature({ phases: { testing: "done" } }), "phases.testing must be an object"],
    "a pull request number in words": [feature({ phases: { merge: { pr_number: "soon" } } }), "must be a number"],
    "an ambiguous creation date": [feature({ created: "04/05/2026" }), "it can mean 2026-04-05 or 2026-05-04"],
  },
});
