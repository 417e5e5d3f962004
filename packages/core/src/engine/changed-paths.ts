import { isInside } from "../parse/paths.js";
import { memo } from "../support/memo.js";
import type { Tree } from "../tree/tree.js";

/** The files that a change touches, so that the write layer can leave the others alone. Without a change, all files. */
export interface ChangedPaths {
  readonly includes: (path: string) => boolean;
  /** Those of a folder's files that are included. A folder that the change leaves alone is not even listed. */
  readonly among: (folder: string, list: () => readonly string[]) => readonly string[];
  /** The paths that differ. Absent when everything is looked at. */
  readonly paths?: readonly string[];
  readonly removesFiles: boolean;
}

export const ALL_PATHS: ChangedPaths = { includes: () => true, among: (_folder, list) => list(), removesFiles: false };

export const changedBetween = (base: Tree, head: Tree): ChangedPaths => comparisonsWith(base)(head);

const comparisonsWith = memo((base: Tree) => memo((head: Tree) => comparePaths(base, head)));

function comparePaths(base: Tree, head: Tree): ChangedPaths {
  const [before, after] = [base.source.entries, head.source.entries];
  const changed = new Set<string>();
  let kept = 0;
  after.forEach(({ id, kind, isExecutable }, path) => {
    const old = before.get(path);
    if (old) kept++;
    if (!old || old.id !== id || old.kind !== kind || old.isExecutable !== isExecutable) changed.add(path);
  });
  const removesFiles = kept < before.size;
  if (removesFiles) for (const path of before.keys()) if (!after.has(path)) changed.add(path);

  // A link that changes alters files under other names.
  const altersLink = [...changed].some((path) => before.get(path)?.kind === "link" || after.get(path)?.kind === "link");
  const includes = (path: string): boolean =>
    altersLink || changed.has(path) || changed.has(head.realPath(path) ?? path);
  const among: ChangedPaths["among"] = (folder, list) => {
    if (altersLink || !head.isPlain(folder) || head.realPath(folder) !== folder) return list().filter(includes);
    return [...changed].some((path) => isInside(path, folder)) ? list().filter((path) => changed.has(path)) : [];
  };
  return { includes, among, paths: [...changed], removesFiles: removesFiles || altersLink };
}
