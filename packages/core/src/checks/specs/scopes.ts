import { type Context, each, type RecordFile, type Scope, Skip } from "../../engine/rule.js";
import { encodingFault } from "../../parse/encoding.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { type BacklogTask, backlogTasksOf } from "./backlog.js";
import { type Box, boxesIn } from "./boxes.js";
import { deltasOf, type SpecChange, specChangesOf } from "./openspec.js";

export const specChanges = ({ project }: Context): readonly SpecChange[] => specChangesOf(project);
export const allBacklogTasks = ({ project }: Context): readonly BacklogTask[] => backlogTasksOf(project);

export const whyUnreadable = (file: SourceFile): string | undefined => file.unreadable ?? encodingFault(file);

/** The changes, with their task lists read in one batch. */
const changesWithTasks = memo(({ project }: Context): SpecChange[] => {
  const changes = specChangesOf(project);
  project.tree.readAll(changes.flatMap(({ taskPaths }) => taskPaths));
  return changes;
});

export const taskListFiles = (context: Context): RecordFile[] =>
  changesWithTasks(context).flatMap(({ subject, taskPaths }) =>
    context.project.tree.readAll(taskPaths).map((file) => ({ subject, path: file.path, isKnownBySubject: true, file })),
  );

export const taskLists: Scope<RecordFile> = each(taskListFiles, (list) => [
  whyUnreadable(list.file) ? new Skip("the task list cannot be read", list.subject) : list,
]);

/** A change with the boxes of all its task lists. */
export type ChangeTasks = SpecChange & { readonly boxes: readonly (Box & { readonly file: SourceFile })[] };

export const changeTasks: Scope<ChangeTasks> = each(changesWithTasks, (change, { project }): (ChangeTasks | Skip)[] => {
  const files = project.tree.readAll(change.taskPaths);
  // An active change gets its tasks last, but an archived one may keep them where only its user's own schema knows.
  if (files.length === 0)
    return change.isArchived
      ? [new Skip("the archived change has no task list that pmf can find", change.subject)]
      : [];
  return [
    files.some(whyUnreadable)
      ? new Skip("the task list cannot be read", change.subject)
      : { ...change, boxes: files.flatMap((file) => boxesIn(file).map((box) => ({ ...box, file }))) },
  ];
});

export function frontMatterFault({ file, frontMatter }: BacklogTask): string | undefined {
  const unreadable = whyUnreadable(file);
  if (unreadable) return `the file ${unreadable}`;
  if (!frontMatter) return "the task has no front matter at its start";
  if (frontMatter.error) return `the front matter is not valid YAML: ${frontMatter.error.reason}`;
  return frontMatter.data.id ? undefined : "the front matter has no id";
}

export const backlogTasks: Scope<BacklogTask> = each(allBacklogTasks, (task) => [
  frontMatterFault(task) ? new Skip("the task cannot be read", task.subject) : task,
]);

export type DeltaFile = RecordFile & { readonly specPath: string; readonly change: SpecChange };

export const activeDeltas = memo((context: Context): DeltaFile[] => {
  const { tree } = context.project;
  const deltas = specChanges(context).flatMap((change) =>
    change.isArchived
      ? []
      : deltasOf(change).map((delta) => ({ ...delta, change, subject: change.subject, isKnownBySubject: true })),
  );
  tree.readAll(deltas.flatMap(({ path, specPath }) => [path, specPath]));
  return deltas.flatMap((delta) => {
    const file = tree.read(delta.path);
    return file ? { ...delta, file } : [];
  });
});
