import type { SourceFile } from "../parse/source-file.js";
import type { Tree } from "./tree.js";

/** True unless git's ids show that two trees have the same file. */
export function mayDiffer(one: Tree, other: Tree, path: string): boolean {
  const id = one.entryOf(path)?.id;
  return id === undefined || id !== other.entryOf(path)?.id;
}

/** Those of the files that one tree has otherwise than the other, as the first has them. */
export function editedFiles(from: Tree, to: Tree, paths: readonly string[]): SourceFile[] {
  const doubtful = paths.filter((path) => mayDiffer(from, to, path));
  to.readAll(doubtful);
  return from.readAll(doubtful).filter((file) => to.read(file.path)?.contentId !== file.contentId);
}
