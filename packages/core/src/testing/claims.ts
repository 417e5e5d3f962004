import type { Files } from "./records.js";

/** A change that leaves an instruction file alone. Null removes a file. */
export const changeUnder = (text: string, before: Files, changes: Files, page = "AGENTS.md") => ({
  before: { [page]: text, ...before },
  files: { [page]: text, ...before, ...changes },
  layer: "pr" as const,
});

export const block = (text: string, language = "") => `\`\`\`${language}\n${text}\n\`\`\`\n`;
