import { feature, finished, openTasks } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { taskLie } from "./task-lie.js";

const having = (...statuses: string[]) => ({ tasks: statuses.map((status, n) => ({ id: `T${n + 1}`, status })) });

testRule(taskLie, {
  valid: {
    "a remark after a settled word": finished(having("complete_preexisting", "Deferred to v2", "cancelled")),

    "settled tasks": finished(having("done", "Completed", "deferred", "skipped", "not_needed")),
    "an object without a list": finished({ tasks: { total: 3, completed: 1 } }),
  },
  unaffected: {
    "an unfinished feature": feature(openTasks("T1")),
  },
  invalid: {
    "work that is under way or failed": [
      finished(having("failed", "WIP", "in-review")),
      { severity: "error" },
      { severity: "error" },
      { severity: "error" },
    ],
    "an unknown status or none, as a warning": [
      finished(having("waiting_for_legal", "done_partially", "")),
      { severity: "warning" },
      { severity: "warning" },
      { severity: "warning", message: "task T3 has no status, but the feature is complete" },
    ],

    "each open task": [
      finished(having("todo", "done", "In Progress", "blocked_on_user")),
      { item: "T1", line: 7 },
      { item: "T3", line: 15 },
      { item: "T4" },
    ],
    task_list: [finished({ tasks: { task_list: [{ id: 7, status: "queued" }] } }), "task 7 is queued"],
  },
});
