import { type Context, defineRule } from "../../../engine/rule.js";
import { type BacklogTask, showId, standardId } from "../backlog.js";
import { allBacklogTasks, frontMatterFault } from "../scopes.js";
import { withEarlierTwins } from "../twins.js";

function tasks(context: Context): (BacklogTask & { earlier: BacklogTask[] })[] {
  return withEarlierTwins(
    context,
    allBacklogTasks(context).filter((task) => !frontMatterFault(task)),
    (task) => `${task.subject} ${standardId(task)}`,
    ({ path }) => path,
  );
}

export const backlogIdTwice = defineRule({
  code: "BACKLOG_ID_TWICE",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "No two Backlog.md tasks have one id.",
  details:
    "Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",
  appliesTo: tasks,
  check: (task) =>
    task.earlier.slice(0, 1).map((first) => ({
      at: task.frontMatter?.at("id") ?? task.file.at(0),
      message: `${showId(task)} is also the id of ${first.path}`,
      hint: "Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it.",
    })),
});
