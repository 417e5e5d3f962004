import type { Context } from "../../engine/rule.js";
import { groupBy } from "../../support/lists.js";

/** Gives each record the first of those with its key. One that was there before the change comes first, so the newcomer gets the finding. */
export function withFirstTwin<Item extends object>(
  { change }: Context,
  records: readonly Item[],
  keyOf: (record: Item) => string,
  pathOf: (record: Item) => string,
): (Item & { first: Item })[] {
  const isNew = (record: Item): number => Number(change?.before.tree.has(pathOf(record)) === false);
  return [...groupBy(records, keyOf).values()].flatMap((same) =>
    same.toSorted((a, b) => isNew(a) - isNew(b)).map((record, _n, [first = record]) => ({ ...record, first })),
  );
}
