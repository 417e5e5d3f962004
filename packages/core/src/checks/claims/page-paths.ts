import { nameOf } from "../../parse/paths.js";

/** Markdown under any of its endings. Cursor's rules end in .mdc. */
export function isPage(path: string): boolean {
  return [".md", ".mdc", ".mdx"].includes(path.slice(path.lastIndexOf(".")).toLowerCase());
}

/** Whether editing a file can change the outcome of claims that do not name it. */
export function affectsEveryPage(path: string): boolean {
  return nameOf(path) === ".gitignore" || path.includes(".claude-plugin/");
}

/** A file that an agent loads by its name or place alone. The match starts where its project's folder ends. */
export const INSTRUCTION_FILE =
  /(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/;
