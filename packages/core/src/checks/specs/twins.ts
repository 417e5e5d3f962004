import type { Context } from "../../engine/rule.js";
import { groupBy } from "../../support/lists.js";

/** A record is compared with no more than this many, so that a thousand with one key cost no million comparisons. */
const MAX_EARLIER = 50;

/** Gives each record those with its key that come before it. One that was there before the change comes first, so the newcomer gets the finding. */
export function withEarlierTwins<Item extends object>(
  { change }: Context,
  records: readonly Item[],
  keyOf: (record: Item) => string,
  pathOf: (record: Item) => string,
): (Item & { earlier: Item[] })[] {
  const isNew = (record: Item): number => Number(change?.before.tree.has(pathOf(record)) === false);
  return [...groupBy(records, keyOf).values()].flatMap((same) =>
    same
      .toSorted((a, b) => isNew(a) - isNew(b))
      .map((record, n, sorted) => ({ ...record, earlier: sorted.slice(0, Math.min(n, MAX_EARLIER)) })),
  );
}
