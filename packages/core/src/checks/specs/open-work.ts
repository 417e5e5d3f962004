import type { Project } from "../../engine/project.js";
import { asText } from "../../support/values.js";
import { criteriaIn } from "./backlog-criteria.js";
import { hasEnded } from "./backlog-status.js";
import { backlogTasksOf, showId } from "./backlog.js";
import { type Box, boxesIn } from "./boxes.js";
import { specChangesOf } from "./openspec.js";

/** An active change or an unfinished task. A Backlog.md task's own tasks are its criteria. */
export interface OpenWork {
  readonly kind: "OpenSpec change" | "Backlog.md task";
  readonly name: string;
  readonly path: string;
  readonly status: string;
  readonly tasks_total: number;
  readonly tasks_done: number;
  readonly open_tasks: readonly { readonly id: string; readonly title: string }[];
}

function progressOf(boxes: readonly Box[]): Pick<OpenWork, "tasks_total" | "tasks_done" | "open_tasks"> {
  const open = boxes.filter(({ state }) => state !== "ticked");
  return {
    tasks_total: boxes.length,
    tasks_done: boxes.length - open.length,
    open_tasks: open.map(({ number, text }) => ({ id: number, title: text })),
  };
}

export function openWorkOf(project: Project): OpenWork[] {
  const changes = specChangesOf(project)
    .filter(({ isArchived }) => !isArchived)
    .map(({ name, path, taskPaths }): OpenWork => {
      const progress = progressOf(project.tree.readAll(taskPaths).flatMap((file) => boxesIn(file)));
      const status = progress.tasks_total > 0 && progress.open_tasks.length === 0 ? "ready to archive" : "active";
      return { kind: "OpenSpec change", name, path, status, ...progress };
    });
  const tasks = backlogTasksOf(project)
    .filter((task) => !hasEnded(task))
    .map((task): OpenWork => ({
      kind: "Backlog.md task",
      name: `${showId(task)} ${asText(task.frontMatter?.data.title) ?? ""}`.trim(),
      path: task.path,
      status: task.status || "no status",
      ...progressOf(criteriaIn(task.file)),
    }));
  return [...changes, ...tasks];
}
