import type { Tree } from "../../tree/tree.js";

/** Markdown under any of its endings. Cursor's rules end in .mdc. */
const ENDINGS = [".md", ".mdc", ".mdx"];

export function isPage(path: string): boolean {
  return ENDINGS.includes(path.slice(path.lastIndexOf(".")).toLowerCase());
}

export const markdownPathsOf = (tree: Tree): string[] => ENDINGS.flatMap((ending) => tree.filesEndingIn(ending));
