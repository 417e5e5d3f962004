import { defineRule, Skip } from "../../../../engine/rule.js";
import { folderOf, nameOf } from "../../../../parse/paths.js";
import { clip, quote } from "../../../../support/words.js";
import { changedRecords, droppedFrom, type Guard } from "../../dropped.js";
import { statePath } from "../../record-paths.js";
import { featureIn, recordsOf } from "../../records.js";
import { marksOf, pairTasks, SAME_NEW_TASK, type TaskMarks } from "../../task-identity.js";

const TASKS: Guard<TaskMarks> = {
  pathOf: statePath,
  featureOf: (path) => nameOf(folderOf(path)),
  itemsIn: (file, config) =>
    (file && featureIn(config)(file))?.tasks.map(({ id, data }) => ({ ...marksOf(data), id })) ?? [],
  notIn: (tasks, others, rivals = []) => {
    const own = new Set(pairTasks(tasks, others, SAME_NEW_TASK).values());
    const theirs = new Set(pairTasks(rivals, others, SAME_NEW_TASK).values());
    const kept = pairTasks(
      tasks,
      others.filter((other) => own.has(other) || !theirs.has(other)),
    );
    return tasks.filter((task) => !kept.has(task));
  },
};

export const taskDropped = defineRule({
  code: "TASK_DROPPED",
  severity: "error",
  layers: ["write", "pr"],
  perCommit: true,
  summary: "A task is closed, and never deleted.",
  details:
    'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',
  appliesTo: (context) =>
    changedRecords(TASKS, context, (base) =>
      recordsOf(base)
        .featureNames()
        .map((name) => statePath(base.config, name)),
    ),
  check: (state, context) => {
    const feature = recordsOf(context.project).featureAt(state.path);
    if (!feature) return new Skip("the state does not parse");
    const { items, byMerge } = droppedFrom(TASKS, state, context);
    const lost = items.filter((task) => byMerge.has(task) || task.stamp !== undefined);
    // A revert takes the newest tasks away, and a shallow clone may lack the commit that shows it.
    const mayBeRevert = (task: TaskMarks): boolean =>
      !byMerge.has(task) &&
      feature.tasks.every(({ data }) => (marksOf(data).stamp ?? "") < (task.stamp ?? "")) &&
      context.host.history?.isShallow() === true;
    return lost.map((task) => ({
      item: task.title || task.id,
      severity: mayBeRevert(task) ? "warning" : undefined,
      at: feature.at(...feature.taskListPath),
      message: `the state loses the task ${task.id}${task.title && ` ${quote(clip(task.title, 60))}`}`,
      hint: `Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${feature.subject} ID --reason TEXT.`,
    }));
  },
});
