import { hasInCode, isCode, isHandWritten, isSource } from "../../../parse/code-files.js";
import { nameOf } from "../../../parse/paths.js";
import { chunks } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { editedPaths } from "../../../tree/difference.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Lookup, MISSING, type Site } from "../claim.js";

/** Files are read in batches of this many, so that a common word does not have the whole tree in memory. */
const BATCH = 200;

const knownIn = memo<Tree, Map<string, Lookup>>(() => new Map());

/** Finds out which names are left in a tree's code: first in the files that a change edits, then with one search. */
export function searchFor(claims: readonly Claim[], tree: Tree, before?: Tree): void {
  const known = knownIn(tree);
  const open = new Set(claims.flatMap(({ written }) => (known.has(written) ? [] : written)));
  if (open.size === 0) return;
  const settle = (name: string, place: string): void => {
    known.set(name, { is: "found", place, base: "", fit: "exact" });
    open.delete(name);
  };
  const isRead = (path: string): boolean => isCode(path) && tree.source.entries.get(path)?.kind === "file";
  let doubt: string | undefined;
  const lookIn = (paths: readonly string[]): void => {
    for (const batch of chunks(paths, BATCH))
      for (const file of open.size > 0 ? tree.readAll(batch) : []) {
        if (file.unreadable && isHandWritten(file.path)) doubt = `${file.path} ${file.unreadable}`;
        for (const name of open) if (hasInCode(file, name)) settle(name, file.path);
      }
  };

  const paths = tree.paths().filter(isRead);
  // A component, a module or a class may be known by its file alone.
  for (const path of paths) {
    const [stem = ""] = nameOf(path).split(".");
    if (open.has(stem) && isSource(path) && before?.isListed(path) !== true) settle(stem, path);
  }
  const edited = before ? editedPaths(before.source, tree.source).filter((path) => isRead(path) && isSource(path)) : [];
  if (edited.length <= BATCH) lookIn(edited);
  if (open.size === 0) return;
  const { candidates, lacking } = tree.source.search?.([...open], paths) ?? { candidates: paths, lacking: [] };
  lookIn(candidates.toSorted());
  const absent = lacking.find(isHandWritten);
  if (absent !== undefined) doubt = `this clone lacks ${absent}`;
  const reason = `not all code could be searched: ${doubt ?? ""}`;
  for (const name of open) known.set(name, doubt === undefined ? MISSING : { is: "unknown", reason });
}

export function lookUpInCode(claim: Claim, { project: { tree } }: Site): Lookup {
  searchFor([claim], tree);
  return knownIn(tree).get(claim.written) ?? MISSING;
}
