import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogIdTwice } from "./backlog-id-twice.js";

testRule(backlogIdTwice, {
  valid: {
    "subtasks, and an archived id used again": backlog({
      ...task("TASK-1"),
      ...task("TASK-1.1"),
      ...task("TASK-1.10"),
      ...task("TASK-1", { folder: "archive/tasks" }),
    }),
  },
  invalid: {
    "the task that the change adds, whatever its zeros": [
      {
        before: backlog(task("TASK-2", { folder: "completed" })),
        files: backlog({ ...task("TASK-2", { folder: "completed" }), ...task("task-002") }),
      },
      { status: "new", file: "backlog/tasks/task-002 - Pay.md" },
    ],
  },
});
