import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogDependencyInvalid } from "./backlog-dependency-invalid.js";

const after = (id: string, ids: string) => task(id, { fields: `dependencies: [${ids}]` });

testRule(backlogDependencyInvalid, {
  valid: {
    "an archived task, an old prefix, zeros and a document": backlog({
      ...after("TASK-3", "task-1, old-02, doc-9"),
      ...task("TASK-1", { folder: "archive/tasks" }),
      ...task("TASK-2"),
    }),
  },
  invalid: {
    "one in a task with a space after its dashes": [
      backlog({ "backlog/tasks/task-1 - Pay.md": "--- \nid: task-1 \ndependencies: [task-9] \n--- \n" }),
      { item: "dependencies 9", line: 3 },
    ],
    "a task that does not exist": [backlog(after("TASK-1", "TASK-9")), "depends on TASK-9"],
    "a parent that does not": [
      backlog(task("TASK-1.1", { fields: "parent_task_id: TASK-1" })),
      "has the parent TASK-1",
    ],
    "a circle, once": [
      backlog({ ...after("TASK-1", "TASK-2"), ...after("TASK-2", "TASK-1"), ...after("TASK-3", "TASK-1") }),
      "task-1 → task-2 → task-1",
    ],
  },
});
