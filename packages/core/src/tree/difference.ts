import { memo } from "../support/memo.js";
import type { TreeSource } from "./tree-source.js";

export interface Difference {
  /** Every path that is added, removed or changed in content, kind or mode. A file on disk has no id, and so differs from any commit's. */
  readonly paths: readonly string[];
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** A link or submodule that comes, goes or changes its target alters files under other names. */
  readonly altersLinks: boolean;
}

type Sourced = Readonly<{ source: TreeSource }>;

export const differenceOf = (before: Sourced, after: Sourced): Difference =>
  differencesFrom(before.source)(after.source);

const differencesFrom = memo(({ entries: before }: TreeSource) =>
  memo(({ entries: after }: TreeSource): Difference => {
    const [added, changed]: [string[], string[]] = [[], []];
    after.forEach(({ id, kind, isExecutable }, path) => {
      const old = before.get(path);
      if (!old) added.push(path);
      else if (old.id !== id || old.kind !== kind || old.isExecutable !== isExecutable) changed.push(path);
    });
    const removed =
      after.size - added.length < before.size ? [...before.keys()].filter((path) => !after.has(path)) : [];
    const paths = [...added, ...changed, ...removed];
    const altersLinks = paths.some((path) => {
      const [was = "file", is = "file"] = [before.get(path)?.kind, after.get(path)?.kind];
      return was !== is || is === "link";
    });
    return { paths, added, removed, altersLinks };
  }),
);

/** The paths whose content may differ. Unlike a `Difference`, it has git tell which files on disk are untouched. */
export function editedPaths(before: TreeSource, after: TreeSource): string[] {
  const idIn = (source: TreeSource, path: string): string | undefined =>
    source.entries.get(path)?.id ?? source.storedIdOf?.(path);
  return differencesFrom(before)(after).paths.filter((path) => {
    const id = idIn(before, path);
    return id === undefined || id !== idIn(after, path);
  });
}
