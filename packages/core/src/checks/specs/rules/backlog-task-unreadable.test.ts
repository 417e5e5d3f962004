import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogTaskUnreadable } from "./backlog-task-unreadable.js";

testRule(backlogTaskUnreadable, {
  valid: { "an unquoted @name, and a README": backlog({ ...task("TASK-1"), "backlog/tasks/README.md": "# Tasks" }) },
  invalid: {
    "no front matter": [backlog({ "backlog/tasks/task-1 - Pay.md": "# Pay" }), "no front matter"],
    "a title with a colon": [backlog(task("TASK-1", { title: "Pay: cards" })), "not valid YAML"],
    "a folder that the configuration names": [
      { "backlog.config.yml": "backlog_directory: work", "work/tasks/task-1 - Pay.md": "" },
      "no front matter",
    ],
  },
});
