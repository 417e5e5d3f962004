import { hasInCode, isHandWritten, isSource } from "../../../parse/code-files.js";
import { nameOf } from "../../../parse/paths.js";
import { chunks } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { searchCode } from "../../../tree/code-search.js";
import { differenceOf } from "../../../tree/difference.js";
import type { Search } from "../../../tree/tree-source.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Lookup, MISSING, type Site } from "../claim.js";

/** Files are read in batches of this many, so that a common word does not have the whole tree in memory. */
const BATCH = 200;

const knownIn = memo<Tree, Map<string, Lookup>>(() => new Map());

const foundAt = (place: string): Lookup => ({ is: "found", place, base: "", fit: "exact" });

function readInto(known: Map<string, Lookup>, names: readonly string[], tree: Tree, search: Search): void {
  const { candidates, lacking } = search;
  const open = new Set(names);
  const absent = lacking.find(isHandWritten);
  let doubt = absent && `this clone lacks ${absent}`;
  const inOrder = [...candidates.filter(isSource), ...candidates.filter((path) => !isSource(path))];
  for (const batch of chunks(inOrder, BATCH))
    for (const file of open.size > 0 ? tree.readAll(batch) : []) {
      if (file.unreadable && isHandWritten(file.path)) doubt = `${file.path} ${file.unreadable}`;
      for (const name of open) if (hasInCode(file, name) && open.delete(name)) known.set(name, foundAt(file.path));
    }
  for (const name of open)
    known.set(name, doubt ? { is: "unknown", reason: `not all code could be searched: ${doubt}` } : MISSING);
}

/** Finds out which names are left in a tree's code. */
export async function searchFor(claims: readonly Claim[], tree: Tree, before?: Tree): Promise<void> {
  const known = knownIn(tree);
  const open = new Set(claims.flatMap(({ written }) => (known.has(written) ? [] : written)));
  if (open.size === 0) return;
  // A component or a module may be known by its new file alone.
  for (const path of before ? differenceOf(before, tree).added.filter(isSource) : []) {
    const [stem = ""] = nameOf(path).split(".");
    if (open.delete(stem)) known.set(stem, foundAt(path));
  }
  readInto(known, [...open], tree, await searchCode(tree.source, [...open]));
}

export function lookUpInCode({ written }: Claim, { project: { tree } }: Site): Lookup {
  return knownIn(tree).get(written) ?? { is: "unknown", reason: "the code was not searched for it" };
}
