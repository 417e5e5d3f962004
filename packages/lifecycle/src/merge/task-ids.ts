import { compareText, groupBy } from "@pmf/core/support/lists";
import { asList, asObject, asText, isObject, type JsonObject } from "@pmf/core/support/values";
import { mapSides, type Sides } from "./three-way.js";

type Side = keyof Sides;
/** One task, by its id in each version that has it. */
type Identity = Partial<Record<Side, string>> & { readonly title: string };

const REFERS_TO_TASKS = /depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/;

export function taskListOf({ tasks }: JsonObject): JsonObject[] {
  return asList(isObject(tasks) ? tasks.task_list : tasks).filter(isObject);
}

const titleOf = ({ title, name }: JsonObject): string => asText(title) ?? asText(name) ?? "";
const idOf = ({ id }: JsonObject): string => String(id);
const byNumber = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

/** A task is known by its title first, since an earlier step of a rebase may have given its id to another. */
function identitiesOf(lists: Sides<readonly JsonObject[]>): Identity[] {
  const identities = lists.base.map((task): Identity => ({ base: idOf(task), title: titleOf(task) }));
  for (const side of ["ours", "theirs"] as const) {
    const matches: ((task: JsonObject, known: Identity) => boolean)[] = [
      (task, known) => known.title === titleOf(task) && (known.base ?? known.ours) === idOf(task),
      (task, known) => known.title === titleOf(task) && known.title !== "",
      (task, known) => known.base === idOf(task),
    ];
    let open = lists[side];
    for (const isSame of matches)
      open = open.filter((task) => {
        const known = identities.find((one) => one[side] === undefined && isSame(task, one));
        if (known) known[side] = idOf(task);
        return !known;
      });
    identities.push(...open.map((task) => ({ [side]: idOf(task), title: titleOf(task) })));
  }
  return identities;
}

function wantedId({ base, ours, theirs }: Identity): string {
  const changed = [ours, theirs].filter((id) => id !== undefined && id !== base);
  return changed.map(String).sort(byNumber)[0] ?? base ?? "";
}

/** Of two tasks with one id, the older keeps it. Between two new ones the title decides, so that the side does not. */
function finalIds(identities: readonly Identity[]): Map<Identity, string> {
  const ids = new Map(identities.map((identity) => [identity, wantedId(identity)]));
  const taken = new Set(identities.flatMap(({ base, ours, theirs }) => [base, ours, theirs]));
  const rank = ({ base, ours, theirs }: Identity): number =>
    base !== undefined ? 0 : ours !== undefined && theirs !== undefined ? 1 : 2;
  const isKept = ({ ours, theirs }: Identity): boolean => (ours ?? theirs) !== undefined;
  for (const [id, rivals] of [...groupBy(identities.filter(isKept), wantedId)].sort(([a], [b]) => byNumber(a, b)))
    for (const loser of rivals.sort((a, b) => rank(a) - rank(b) || compareText(a.title, b.title)).slice(1)) {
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
      id === wantedId(identity) ? [] : `${wantedId(identity)} "${identity.title}" is now ${id}`,
    ),
  };
}
