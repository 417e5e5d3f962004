import { expect } from "vitest";
import type { Severity } from "../engine/severity.js";

/** What shows that a client is in use, and loads nothing. */
export const CODEX = { ".codex/config.toml": "" };
export const COPILOT = { ".github/copilot-instructions.md": "Be brief.\n" };

const finding = (severity: Severity) => (words: string) => ({ severity, message: expect.stringContaining(words) });

export const [error, warning, advisory] = [finding("error"), finding("warning"), finding("advisory")];

/** A file of any client with one hook. */
export const hookIn = (path: string, event: string, handler: object, matcher?: string) => ({
  [path]: { hooks: { [event]: [{ matcher, hooks: [{ type: "command", command: "true", ...handler }] }] } },
});
