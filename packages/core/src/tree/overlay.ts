import { MAX_FILE_BYTES, TOO_LARGE } from "../parse/limits.js";
import { SourceFile } from "../parse/source-file.js";
import { blobId } from "../support/hash.js";
import { Tree } from "./tree.js";
import type { Entry } from "./tree-source.js";

/** A tree of names alone, in which paths can be looked up but nothing can be read. */
export function treeOfNames(paths: Iterable<string>): Tree {
  const entries = new Map<string, Entry>();
  for (const path of paths) entries.set(path, { kind: "file" });
  return new Tree({ entries, read: (path) => SourceFile.unreadable(path, "does not exist") });
}

export const emptyTree = treeOfNames([]);

/** The tree as it would be with these files written, so that an edit can be judged before it is made. */
export function overlay(tree: Tree, files: ReadonlyMap<string, Buffer>): Tree {
  const entries = new Map<string, Entry>(tree.source.entries);
  for (const [path, bytes] of files) entries.set(path, { ...entries.get(path), kind: "file", id: blobId(bytes) });
  return new Tree({
    entries,
    isIndex: tree.source.isIndex,
    preload: (paths) => tree.source.preload?.(paths),
    storedIdOf: tree.source.storedIdOf,
    search: async (words, paths) => {
      const others = paths.filter((path) => !files.has(path));
      const { candidates = others, lacking = [] } = (await tree.source.search?.(words, others)) ?? {};
      return { candidates: [...paths.filter((path) => files.has(path)), ...candidates], lacking };
    },
    read: (path) => {
      const bytes = files.get(path);
      if (!bytes) return tree.source.read(path);
      return bytes.length > MAX_FILE_BYTES ? SourceFile.unreadable(path, TOO_LARGE) : new SourceFile(path, bytes);
    },
  });
}

/** The tree with one file that cannot be read, under any of its names. */
export function withUnreadable(tree: Tree, path: string, why: string): Tree {
  const { source } = tree;
  const real = tree.realPath(path);
  return new Tree({
    ...source,
    read: (asked) => (asked === real ? SourceFile.unreadable(asked, why) : source.read(asked)),
  });
}
