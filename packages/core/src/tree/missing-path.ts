import { treePath } from "../parse/paths.js";
import type { Tree } from "./tree.js";

/** A state's path in the form that trees use. A leading slash means the repository's root, as on GitHub. */
export function rootedPath(written: string): string | undefined {
  return treePath(written.replace(/^[/\\]/, ""));
}

/** The hint for a path that names nothing: the right letter case where that is all that is wrong. */
export function missingPathHint(tree: Tree, path: string | undefined, otherwise: string): string {
  if (path === undefined) return "Give a path inside the repository, from its root.";
  const other = tree.otherCase(path);
  return other === undefined ? otherwise : `Correct the letter case: it is ${other}.`;
}
