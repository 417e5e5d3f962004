export type KeyPath = readonly (string | number)[];

/** Where a value of a JSON or YAML document starts, and where its children do. */
export interface Outline {
  readonly offset: number;
  readonly children: Map<string, Outline>;
}

/** The deepest part of the path that the document has. */
export function findIn(root: Outline, path: readonly PropertyKey[]): Outline {
  let node = root;
  for (const key of path) {
    const child = node.children.get(String(key));
    if (!child) break;
    node = child;
  }
  return node;
}

/** `phases.merge` or `tasks[2].status`. */
export function showPath(path: readonly PropertyKey[]): string {
  return path.map((key, n) => (typeof key === "number" ? `[${key}]` : `${n ? "." : ""}${String(key)}`)).join("");
}

/** A finding's item for a key. It has no list positions, so that inserting an entry does not make an old finding new. */
export function itemOfPath(path: readonly PropertyKey[]): string {
  return showPath(path.filter((key) => typeof key === "string"));
}
