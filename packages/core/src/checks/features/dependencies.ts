import { asText } from "../../support/values.js";
import type { Feature, Task } from "./feature.js";
import { isSettled } from "./task-status.js";

const KEYS = ["depends_on", "deps", "blocked_by"];

/** The ids that a task waits for, each with its key. Real states also have sentences there, which name no task. */
export function awaitedBy({ data }: Task): { key: string; id: string }[] {
  return KEYS.flatMap((key) =>
    [data[key]].flat().flatMap((value) => {
      const id = typeof value === "number" ? String(value) : asText(value);
      return id === undefined || /\s/.test(id) ? [] : { key, id };
    }),
  );
}

/** The ids of the unsettled tasks that a task waits for. */
export function blockersOf(task: Task, tasks: readonly Task[]): string[] {
  return awaitedBy(task).flatMap(({ id }) => (tasks.some((other) => other.id === id && !isSettled(other)) ? id : []));
}

export function readyTasks({ tasks }: Feature): Task[] {
  return tasks.filter(
    (task) => !isSettled(task) && !task.status.includes("blocked") && blockersOf(task, tasks).length === 0,
  );
}
