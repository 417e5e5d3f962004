import { defineRule } from "../../../engine/rule.js";
import { allBacklogTasks, frontMatterFault } from "../scopes.js";

export const backlogTaskUnreadable = defineRule({
  code: "BACKLOG_TASK_UNREADABLE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "Every Backlog.md task has front matter that can be read.",
  details:
    "Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",
  appliesTo: allBacklogTasks,
  check: (task) => {
    const message = frontMatterFault(task);
    const hint = "Start the file with front matter that has id, title and status. A value with a colon needs quotes.";
    return message ? [{ at: task.frontMatter?.error?.at ?? task.file.at(0), message, hint }] : [];
  },
});
