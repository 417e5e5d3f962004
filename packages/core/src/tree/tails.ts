import { groupBy } from "../support/lists.js";
import { memo } from "../support/memo.js";
import type { Tree } from "./tree.js";

export interface Tails {
  readonly paths: readonly string[];
  /** How many last names each of them shares with the path that was asked for. */
  readonly shared: number;
}

const namesakesIn = memo<Tree, Map<string, Tails>>(() => new Map());

/** One step further from the end. Each step is taken once, so a thousand questions about `index.ts` cost little more than one. */
const narrowed = memo(({ paths, shared }: Tails) => {
  const groups = groupBy(paths, (path) => path.split("/").at(-shared - 1));
  return new Map(
    [...groups].map(([name, group]): [typeof name, Tails] => [name, { paths: group, shared: shared + 1 }]),
  );
});

/** The files and folders that share the most last names with a path. */
export function closestTails(tree: Tree, path: string): Tails {
  const [name = "", ...folders] = path.split("/").reverse();
  let tails = namesakesIn(tree).get(name);
  if (!tails) {
    const paths = [...tree.filesNamed(name), ...tree.foldersNamed(name)];
    namesakesIn(tree).set(name, (tails = { paths, shared: Math.min(paths.length, 1) }));
  }
  for (const folder of folders) {
    const closer = narrowed(tails).get(folder);
    if (!closer) break;
    tails = closer;
  }
  return tails;
}

/** The files and folders whose path ends in this one. */
export function pathsEndingIn(tree: Tree, tail: string): readonly string[] {
  const { paths, shared } = closestTails(tree, tail);
  return shared === tail.split("/").length ? paths : [];
}
