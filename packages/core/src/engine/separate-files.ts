import { isInside } from "../parse/paths.js";
import type { Tree } from "../tree/tree.js";
import { WatchedTree } from "../tree/watched-tree.js";
import { Project } from "./project.js";
import type { Context } from "./rule.js";

export interface SeparateFiles {
  readonly tree: Tree;
  readonly paths: readonly string[];
}

/**
 * The files of a folder that rules judge each apart from the others, such as feature states, with the tree to read them
 * from. While a change affects nothing else, only those that it touches are given. A rule that also looks at a second
 * one asks the project's own tree for it.
 */
export function separateFiles(
  { project, focus }: Context,
  folder: string,
  list: (project: Project) => readonly string[],
): SeparateFiles {
  // Through a link, a file is changed under one name and judged under another.
  const isPlain = project.tree.isPlain(folder) && project.tree.ownPath(folder) === folder;
  const tree = isPlain && project.tree instanceof WatchedTree ? project.tree.forSeparateFiles(folder) : project.tree;
  const listed = (): readonly string[] => list(Project.of(tree, project.config));
  if (!focus || !isPlain) return { tree, paths: listed() };
  const touched = new Set(focus.filter((path) => isInside(path, folder)));
  return { tree, paths: touched.size > 0 ? listed().filter((path) => touched.has(path)) : [] };
}
