import { marksOf, pairTasks, SAME_NEW_TASK, type TaskMarks } from "@pmf/core/checks/features/task-identity";
import { compareText, groupBy } from "@pmf/core/support/lists";
import { asList, asObject, isObject, type JsonObject } from "@pmf/core/support/values";
import { mapSides, type Sides } from "./three-way.js";

type Side = keyof Sides;
/** One task, by its id in each version that has it. */
type Identity = Partial<Record<Side, string>> & { readonly marks: TaskMarks };

const REFERS_TO_TASKS = /depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/;

export function taskListOf({ tasks }: JsonObject): JsonObject[] {
  return asList(isObject(tasks) ? tasks.task_list : tasks).filter(isObject);
}

const idOf = (task: JsonObject): string => marksOf(task).id;
const byNumber = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

function identitiesOf(lists: Sides<readonly JsonObject[]>): Identity[] {
  const { base, ours, theirs } = mapSides(lists, (list) => list.map(marksOf));
  const [inOurs, inTheirs] = [pairTasks(base, ours), pairTasks(base, theirs)];
  const without = (tasks: readonly TaskMarks[], pairs: ReadonlyMap<TaskMarks, TaskMarks>): TaskMarks[] => {
    const paired = new Set(pairs.values());
    return tasks.filter((task) => !paired.has(task));
  };
  const [ourNew, theirNew] = [without(ours, inOurs), without(theirs, inTheirs)];
  const inBoth = pairTasks(ourNew, theirNew, SAME_NEW_TASK);
  return [
    ...base.map((marks) => ({ marks, base: marks.id, ours: inOurs.get(marks)?.id, theirs: inTheirs.get(marks)?.id })),
    ...ourNew.map((marks) => ({ marks, ours: marks.id, theirs: inBoth.get(marks)?.id })),
    ...without(theirNew, inBoth).map((marks) => ({ marks, theirs: marks.id })),
  ];
}

const wordsOf = ({ marks: { title, check, stamp } }: Identity): string => [title, check, stamp].join("\n");

function wantedId({ base, ours, theirs }: Identity): string {
  const changed = [ours, theirs].filter((id) => id !== undefined && id !== base);
  return changed.map(String).sort(byNumber)[0] ?? base ?? "";
}

/** Of two tasks with one id, the older keeps it. Between two new ones the words decide, so that the side does not. */
function finalIds(identities: readonly Identity[]): Map<Identity, string> {
  const ids = new Map(identities.map((identity) => [identity, wantedId(identity)]));
  const taken = new Set(identities.flatMap(({ base, ours, theirs }) => [base, ours, theirs]));
  const rank = ({ base, ours, theirs }: Identity): number =>
    base !== undefined ? 0 : ours !== undefined && theirs !== undefined ? 1 : 2;
  const isKept = ({ ours, theirs }: Identity): boolean => (ours ?? theirs) !== undefined;
  for (const [id, rivals] of [...groupBy(identities.filter(isKept), wantedId)].sort(([a], [b]) => byNumber(a, b)))
    for (const loser of rivals.sort((a, b) => rank(a) - rank(b) || compareText(wordsOf(a), wordsOf(b))).slice(1)) {
      const [, stem = `${id}-`, digits = "1"] = /^(.*?)(\d{1,9})$/.exec(id) ?? [];
      const numbered = (number: number): string => stem + String(number).padStart(digits.length, "0");
      let number = Number(digits);
      while (taken.has(numbered(number))) number++;
      taken.add(numbered(number));
      ids.set(loser, numbered(number));
    }
  return ids;
}

function renumbered(value: unknown, ids: ReadonlyMap<string, string>, key = "", isTask = false): unknown {
  if (Array.isArray(value))
    return value.map((item) => renumbered(item, ids, key, key === "tasks" || key === "task_list"));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, child]) => [
        name,
        renumbered(child, ids, isTask && name === "id" ? "task_id" : name),
      ]),
    );
  const isReference =
    REFERS_TO_TASKS.test(key) &&
    (typeof value === "string" || (typeof value === "number" && !/(?:^|_)tasks$/.test(key)));
  const id = isReference ? ids.get(String(value)) : undefined;
  return id === undefined ? value : typeof value === "number" ? Number(id) : id;
}

/** The three states with one id for each task, also where another field refers to it. `renumbered` says what has changed. */
export function withAgreedIds(states: Sides<JsonObject>): { states: Sides<JsonObject>; renumbered: string[] } {
  const lists = mapSides(states, taskListOf);
  const hasSoundIds = (list: readonly JsonObject[]): boolean =>
    list.every(({ id }) => ["string", "number"].includes(typeof id)) && new Set(list.map(idOf)).size === list.length;
  if (![lists.base, lists.ours, lists.theirs].every(hasSoundIds)) return { states, renumbered: [] };
  const ids = [...finalIds(identitiesOf(lists))];
  const agreed = (side: Side): JsonObject => {
    const changes = ids.flatMap(([{ [side]: own }, id]): [string, string][] =>
      own === undefined || own === id ? [] : [[own, id]],
    );
    return changes.length > 0 ? asObject(renumbered(states[side], new Map(changes))) : states[side];
  };
  return {
    states: { base: agreed("base"), ours: agreed("ours"), theirs: agreed("theirs") },
    renumbered: ids.flatMap(([identity, id]) =>
      id === wantedId(identity) ? [] : `${wantedId(identity)} "${identity.marks.title}" is now ${id}`,
    ),
  };
}
