import { readTime } from "@pmf/core/parse/dates";
import { asObject, isObject } from "@pmf/core/support/values";

interface Item {
  readonly value: unknown;
  /** Its content, and which of several equal items it is. */
  readonly key: string;
}

const inKeyOrder = (_key: string, value: unknown): unknown =>
  isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

function itemsOf(list: readonly unknown[]): Item[] {
  const counts = new Map<string, number>();
  return list.map((value) => {
    const content = JSON.stringify(value, inKeyOrder);
    counts.set(content, (counts.get(content) ?? 0) + 1);
    return { value, key: `${content} ${counts.get(content) ?? 0}` };
  });
}

function comesFirst(a: Item, b: Item): boolean {
  const timeOf = ({ value }: Item): number => readTime(asObject(value).timestamp) ?? 0;
  return (timeOf(a) - timeOf(b) || a.key.localeCompare(b.key, "en", { numeric: true })) < 0;
}

/**
 * The union of two lists, in time order as far as each side's own order allows. An item that both have counts once,
 * and one that a side took out, as a revert does, stays out.
 */
export function mergeTimelines(sides: Readonly<Record<"base" | "ours" | "theirs", readonly unknown[]>>): unknown[] {
  const [ours, theirs] = [itemsOf(sides.ours), itemsOf(sides.theirs)];
  const keysOf = (items: readonly Item[]): Set<string> => new Set(items.map(({ key }) => key));
  const [inBase, inOurs, inTheirs] = [keysOf(itemsOf(sides.base)), keysOf(ours), keysOf(theirs)];
  const isShared = ({ key }: Item): boolean => inOurs.has(key) && inTheirs.has(key);
  const merged = new Map<string, Item>();
  for (let [o, t] = [0, 0]; o < ours.length || t < theirs.length;) {
    const [our, their] = [ours[o], theirs[t]];
    // What only one side has goes before the next item that both have.
    const takesOurs =
      our !== undefined &&
      (their === undefined ||
        merged.has(our.key) ||
        (!merged.has(their.key) && (isShared(our) === isShared(their) ? comesFirst(our, their) : isShared(their))));
    const item = takesOurs ? ours[o++] : theirs[t++];
    if (item && !merged.has(item.key)) merged.set(item.key, item);
  }
  return [...merged.values()].filter((item) => isShared(item) || !inBase.has(item.key)).map(({ value }) => value);
}
