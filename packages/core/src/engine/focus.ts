import type { Tree } from "../tree/tree.js";

/** Which files the rules need to look at. The write layer leaves alone what a change cannot have affected. */
export interface Focus {
  readonly includes: (path: string) => boolean;
  /** The paths that differ. Absent when everything is looked at. */
  readonly changed?: readonly string[];
  readonly removesFiles: boolean;
}

export const EVERYTHING: Focus = { includes: () => true, removesFiles: false };

export function focusOnChange(base: Tree, head: Tree): Focus {
  const [before, after] = [base.source.entries, head.source.entries];
  const changed = new Set<string>();
  let kept = 0;
  for (const [path, { id, kind }] of after) {
    const old = before.get(path);
    if (old) kept++;
    if (!old || old.id !== id || old.kind !== kind) changed.add(path);
  }
  const removesFiles = kept < before.size;
  if (removesFiles) for (const path of before.keys()) if (!after.has(path)) changed.add(path);

  // A link that changes alters files under other names.
  const altersLink = [...changed].some((path) => before.get(path)?.kind === "link" || after.get(path)?.kind === "link");
  const includes = (path: string): boolean =>
    altersLink || changed.has(path) || changed.has(head.realPath(path) ?? path);
  return { includes, changed: [...changed], removesFiles: removesFiles || altersLink };
}
