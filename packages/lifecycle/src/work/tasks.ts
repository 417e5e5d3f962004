import type { Feature, Task } from "@pmf/core/checks/features/feature";
import { isDone, isSettled } from "@pmf/core/checks/features/task-status";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { asNumber, valueAt } from "@pmf/core/support/values";
import { didYouMean, quote } from "@pmf/core/support/words";
import type { RecordStore } from "../records/record-store.js";

export interface TaskChange {
  readonly writes: Writes;
  readonly id: string;
}

/** Some states keep counts beside the list, which must not fall behind it. */
function countUp(document: JsonDocument, feature: Feature, key: string, by: number): void {
  const count = asNumber(valueAt(feature.data, ["tasks", key]));
  if (count !== undefined && by !== 0) document.set(["tasks", key], count + by);
}

/** The phase in which a task is opened, where that is after implement. */
const lateIn = (feature: Feature): string | undefined => (feature.hasLeftImplement ? feature.phase : undefined);

function taskOf(feature: Feature, givenId: string): Task {
  const { tasks, subject } = feature;
  const task =
    tasks.find(({ id }) => id === givenId) ?? tasks.find(({ id }) => id.toLowerCase() === givenId.toLowerCase());
  if (task) return task;
  const help =
    didYouMean(
      givenId,
      tasks.map(({ id }) => id),
    ) || ` pmf status ${subject} lists them.`;
  throw new UserError(`${subject} has no task ${quote(givenId)}.${help}`);
}

/** Makes one change after the other to a feature's tasks, as one write. */
export function planEach<Item>(
  store: RecordStore,
  name: string,
  items: readonly Item[],
  plan: (feature: Feature, item: Item) => TaskChange,
): { writes: Writes; ids: string[] } {
  let records = store;
  const ids = items.map((item) => {
    const { id, writes } = plan(records.feature(name), item);
    records = records.after(writes);
    return id;
  });
  return { writes: records.pending, ids };
}

export interface TaskDetails {
  readonly id?: string;
  /** How to tell that it is done. */
  readonly check?: string;
  /** The tasks that it waits for. */
  readonly after?: readonly string[];
}

/** To the millisecond, and never one that is taken, since a merge tells tasks apart by it. */
function freshStamp({ tasks }: Feature): string {
  const taken = new Set(tasks.map(({ data }) => data.added_at));
  let time = Date.now();
  while (taken.has(new Date(time).toISOString())) time++;
  return new Date(time).toISOString();
}

export function planTask(feature: Feature, title: string, { id: givenId, check, after }: TaskDetails = {}): TaskChange {
  const ids = feature.tasks.map((task) => task.id);
  const id =
    givenId ??
    `T${ids.reduce((highest, other) => Math.max(highest, Number(/^T(\d{1,9})$/i.exec(other)?.[1] ?? 0)), 0) + 1}`;
  if (ids.includes(id))
    throw new UserError(`${feature.subject} has a task ${id} already. Choose another id, or leave --id out.`);
  const document = new JsonDocument(feature.file.bytes).add(feature.taskListPath, {
    id,
    title,
    status: "pending",
    acceptance: check,
    depends_on: after?.flatMap((ids) => ids.split(",")).map((other) => taskOf(feature, other.trim()).id),
    added_at: freshStamp(feature),
    opened_in: lateIn(feature),
  });
  countUp(document, feature, "total", 1);
  return { id, writes: new Map([[feature.path, document.bytes]]) };
}

export function planTaskEnd(
  feature: Feature,
  givenId: string,
  end: { status: "done"; commit?: string } | { status: "deferred"; reason?: string },
): TaskChange {
  const task = taskOf(feature, givenId);
  const document = new JsonDocument(feature.file.bytes);
  const { status, ...details } = end;
  const isNewlyDone = status === "done" && !isDone(task);
  // A file that says "completed" goes on saying so.
  const word = status === "done" ? (feature.tasks.find(isDone)?.data.status ?? status) : status;
  const fields: Record<string, unknown> = {
    ...(isNewlyDone || status === "deferred" ? { status: word } : {}),
    ...(isNewlyDone && { completed_at: timestamp(Date.now()) }),
    ...details,
  };
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) document.set([...task.keyPath, key], value);
  countUp(document, feature, "completed", Number(status === "done") - Number(isDone(task)));
  return { id: task.id, writes: new Map([[feature.path, document.bytes]]) };
}

export function planTaskReopening(feature: Feature, givenId: string): TaskChange {
  const task = taskOf(feature, givenId);
  if (!isSettled(task)) throw new UserError(`${task.id} is open already.`);
  const document = new JsonDocument(feature.file.bytes)
    .set([...task.keyPath, "status"], "pending")
    .set([...task.keyPath, "reopened_at"], timestamp(Date.now()))
    .remove([...task.keyPath, "completed_at"]);
  if (lateIn(feature) !== undefined) document.set([...task.keyPath, "opened_in"], lateIn(feature));
  countUp(document, feature, "completed", -Number(isDone(task)));
  return { id: task.id, writes: new Map([[feature.path, document.bytes]]) };
}
