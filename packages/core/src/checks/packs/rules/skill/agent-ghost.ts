import { definePackRule } from "../../scopes.js";
import { ghostCheck } from "../listings.js";

export const agentGhost = definePackRule({
  code: "AGENT_GHOST",
  severity: "error",
  isQuick: true,
  summary: "Every agent that a manifest lists exists.",
  details:
    "Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",
  ...ghostCheck("agents", "agents"),
});
