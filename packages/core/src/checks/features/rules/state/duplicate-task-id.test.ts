import { feature, openTasks, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { duplicateTaskId } from "./duplicate-task-id.js";

testRule(duplicateTaskId, {
  valid: {
    "different ids": feature(openTasks("T1", "T2")),
    "one title twice, without ids": feature({ tasks: [{ title: "Test" }, { title: "Test" }] }),
  },
  invalid: {
    "the later of two": [feature(openTasks("T1", "T2", "T1")), { item: "T1", line: 13 }],
    "a number and its text": [feature({ tasks: [{ id: 1 }, { id: "1" }] }), "id 1"],
  },
  skipped: { "a broken state": [{ [STATE]: "{" }, "does not parse"] },
});
