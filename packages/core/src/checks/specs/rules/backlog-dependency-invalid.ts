import { type Context, defineRule, type Problem } from "../../../engine/rule.js";
import { circlesIn, showCircle } from "../../../support/circles.js";
import { groupBy, unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { backlogsOf, type BacklogTask, backlogTasksOf, idInName, readId, showId } from "../backlog.js";
import { backlogTasks } from "../scopes.js";

/** Backlog.md's other records, which a task may name too. */
const NO_TASKS = ["doc", "decision", "draft", "m", "milestone", "pr", "issue", "adr"];

/** Whatever its prefix, an id names the task of its number: a change of prefix leaves the old one in these fields. */
function namedBy({ frontMatter, backlog }: BacklogTask, key: string): { written: string; number: string }[] {
  return [frontMatter?.data[key]].flat().flatMap((value) => {
    const id = readId(value);
    return id && (id.prefix === backlog.prefix || !NO_TASKS.includes(id.prefix))
      ? { written: String(value), number: id.number }
      : [];
  });
}

const graphsIn = memo(
  ({ project }: Context) =>
    new Map(
      backlogsOf(project).map((backlog) => {
        const tasks = backlogTasksOf(project).filter((task) => task.backlog === backlog);
        // Archived tasks, drafts and those in subfolders are known by their files' names.
        const others = project.tree
          .filesUnder(backlog.folder)
          .flatMap((path) => idInName(path) ?? [])
          .filter(({ prefix }) => prefix === backlog.prefix || !NO_TASKS.includes(prefix));
        const edges = new Map(
          [...groupBy(tasks, ({ id }) => id.number)].map(([number, same]) => [
            number,
            same.length > 1
              ? []
              : unique(same.flatMap((task) => namedBy(task, "dependencies").map((one) => one.number))),
          ]),
        );
        return [
          backlog,
          {
            known: new Set([...edges.keys(), ...others.map(({ number }) => number)]),
            circles: groupBy(circlesIn(edges), ([first]) => first),
          },
        ];
      }),
    ),
);

export const backlogDependencyInvalid = defineRule({
  code: "BACKLOG_DEPENDENCY_INVALID",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "What a Backlog.md task depends on exists, and does not lead back to it.",
  details:
    "Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",
  appliesTo: backlogTasks,
  check: (task, context) => {
    const graph = graphsIn(context).get(task.backlog);
    const at = (key: string): Problem["at"] => task.frontMatter?.at(key) ?? task.file.at(0);
    const missing = Object.entries({ dependencies: "depends on", parent_task_id: "has the parent" }).flatMap(
      ([key, verb]) =>
        namedBy(task, key)
          .filter(({ number }) => !graph?.known.has(number))
          .map(({ written, number }) => ({
            item: `${key} ${number}`,
            at: at(key),
            message: `${showId(task)} ${verb} ${written}, but there is no such task`,
            hint: "Correct the id, or remove it.",
          })),
    );
    const circles = (graph?.circles.get(task.id.number) ?? []).map((numbers) => ({
      item: numbers.toSorted().join(" "),
      at: at("dependencies"),
      message: `tasks wait for each other: ${showCircle(numbers.map((number) => `${task.backlog.prefix}-${number}`))}`,
      hint: "Take one of those dependencies away.",
    }));
    return [...missing, ...circles];
  },
});
