import * as z from "zod/mini";
import { defineSettings } from "../../engine/settings.js";
import { described } from "../../parse/schema-issues.js";

export const CLIENT_IDS = ["claude", "codex", "copilot", "cursor", "gemini", "opencode", "windsurf", "cline"] as const;

export type ClientId = (typeof CLIENT_IDS)[number];

export const clientSettings = defineSettings({
  paths: {},
  keys: {
    clients: described(
      "The coding agents that the team uses. Without it, the repository's files tell.",
      z.optional(z.array(z.enum(CLIENT_IDS))),
    ),
  },
});
