import { groupBy } from "../../support/lists.js";
import { asText, type JsonObject } from "../../support/values.js";

/** What tells a task from others, in two versions of a state. */
export interface TaskMarks {
  readonly id: string;
  readonly title: string;
  readonly check: string | undefined;
  /** The moment at which `pmf task add` made it. */
  readonly stamp: string | undefined;
}

export function marksOf({ id, title, name, acceptance, added_at }: JsonObject): TaskMarks {
  return {
    id: typeof id === "number" ? String(id) : typeof id === "string" ? id : "",
    title: asText(title) ?? asText(name) ?? "",
    check: asText(acceptance),
    stamp: asText(added_at),
  };
}

type Test = (a: TaskMarks, b: TaskMarks) => boolean;

const hasOneStamp: Test = (a, b) => a.stamp !== undefined && a.stamp === b.stamp;
const lacksStamp: Test = (a, b) => a.stamp === undefined || b.stamp === undefined;

/** For tasks that two branches have made apart. Only the same words twice are the same task. */
export const SAME_NEW_TASK: readonly Test[] = [
  (a, b) => hasOneStamp(a, b) && a.title === b.title,
  hasOneStamp,
  (a, b) => a.id === b.id && a.title === b.title && a.check === b.check,
  (a, b) => lacksStamp(a, b) && a.title !== "" && a.title === b.title && a.check === b.check,
];

/** For a task and a later version of it, the surest sign first. The id comes last, since a merge may give it to another task. */
const SAME_TASK: readonly Test[] = [
  ...SAME_NEW_TASK,
  (a, b) => lacksStamp(a, b) && a.id === b.id && a.title === b.title,
  (a, b) => lacksStamp(a, b) && a.title !== "" && a.title === b.title,
  (a, b) => lacksStamp(a, b) && a.id === b.id,
];

/** Each of the first tasks that the second list has too, with its counterpart there. */
export function pairTasks<Task extends TaskMarks>(
  tasks: readonly Task[],
  others: readonly Task[],
  tests = SAME_TASK,
): Map<Task, Task> {
  const pairs = new Map<Task, Task>();
  // Nearly all are unchanged, and a state may have very many.
  const keyOf = ({ id, title, check, stamp }: Task): string => JSON.stringify([id, title, check, stamp]);
  const alike = groupBy(others, keyOf);
  const free = new Set(others);
  const take = (task: Task, other: Task | undefined): boolean =>
    other !== undefined && free.delete(other) && pairs.set(task, other).size > 0;
  let open = tasks.filter((task) => !take(task, alike.get(keyOf(task))?.shift()));
  for (const isSame of tests)
    open = open.filter(
      (task) =>
        !take(
          task,
          [...free].find((other) => isSame(task, other)),
        ),
    );
  return pairs;
}
