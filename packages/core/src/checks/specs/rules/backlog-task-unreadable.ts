import { defineRule, type Problem } from "../../../engine/rule.js";
import { readDate } from "../../../parse/dates.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { quote } from "../../../support/words.js";
import { type BacklogTask, idInName, showId } from "../backlog.js";
import { allBacklogTasks, frontMatterFault } from "../scopes.js";

const DUE_DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

const unlisted = (cause: string): string => `${cause}, so the task is not listed`;

function unreadable(task: BacklogTask): Problem | undefined {
  const fault = frontMatterFault(task);
  if (fault === undefined) return undefined;
  const error = task.frontMatter?.error;
  return {
    at: error?.at ?? task.file.at(0),
    message: error ? unlisted(fault) : `${fault}, so it is not listed under its id`,
    hint: error
      ? "Put quotes around a value that has a colon or starts with @, and close the front matter with ---."
      : "Start the file, on its first line, with front matter that has id, title and status.",
  };
}

function wrongDueDate({ frontMatter }: BacklogTask): Problem | undefined {
  const value = frontMatter?.data.due_date ?? "";
  const written = typeof value === "string" ? value.trim() : JSON.stringify(value);
  if (!frontMatter || written === "" || readDate(DUE_DATE.exec(written)?.[1] ?? "")) return undefined;
  return {
    item: "due_date",
    at: frontMatter.at("due_date"),
    message: unlisted(`due_date is ${quote(written)}, which Backlog.md does not read as a date`),
    hint: "Write the day as YYYY-MM-DD, or remove the field.",
  };
}

function wrongName(task: BacklogTask): Problem | undefined {
  const { prefix } = task.backlog;
  const name = nameOf(task.path);
  // A change of prefix may leave finished tasks behind, which nobody looks for in a list.
  const isFromOldPrefix = nameOf(folderOf(task.path)) === "completed" && idInName(name)?.prefix !== prefix;
  if ((name.startsWith(`${prefix}-`) && name.endsWith(".md")) || isFromOldPrefix) return undefined;
  return {
    item: "name",
    at: task.file.at(0),
    message: unlisted(`the file of ${showId(task)} is not named ${prefix}-….md, in lower case`),
    hint: `Rename it, as in "${prefix}-1 - Title.md". The configuration's task_prefix says how it must start.`,
  };
}

export const backlogTaskUnreadable = defineRule({
  code: "BACKLOG_TASK_UNREADABLE",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "Backlog.md can read and list every task.",
  details:
    "Backlog.md says nothing of a task that it leaves out: one whose front matter is not YAML, whose `due_date` is no date, or whose file name does not start with the prefix in lower case. Without front matter or an id, a task is listed without its id. An unquoted `@name` is fine only on the line of `assignee` or `reporter` itself. A README or a template is no task.",
  appliesTo: allBacklogTasks,
  check: (task) => [unreadable(task) ?? wrongDueDate(task) ?? [], wrongName(task) ?? []].flat(),
});
