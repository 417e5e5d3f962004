/** Markdown under any of its endings. Cursor's rules end in .mdc. */
export function isPage(path: string): boolean {
  return /\.md[cx]?$/i.test(path);
}

/** A file that an agent loads by its name or place alone. The match starts where its project's folder ends. */
export const INSTRUCTION_FILE =
  /(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/;
