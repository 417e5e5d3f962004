import type { Tree } from "../../tree/tree.js";

/** Markdown under any of its endings. Cursor's rules end in .mdc. */
const ENDINGS = [".md", ".mdc", ".mdx"];

export function isPage(path: string): boolean {
  return ENDINGS.includes(path.slice(path.lastIndexOf(".")).toLowerCase());
}

export const markdownPathsOf = (tree: Tree): string[] => ENDINGS.flatMap((ending) => tree.filesEndingIn(ending));

/** A file that an agent loads by its name or place alone. The match starts where its project's folder ends. */
export const INSTRUCTION_FILE =
  /(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/;

/** A page among others in a folder of rules. */
export const isRuleFile = (path: string): boolean => /(?:^|\/)\.\w+\/(?:rules|instructions)\//.test(path);
