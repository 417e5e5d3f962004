import { PART_KINDS } from "../../../clients/claude/plugins.js";
import { definePackRule } from "../../scopes.js";
import { ghostCheck } from "../listings.js";

export const skillGhost = definePackRule({
  code: "SKILL_GHOST",
  severity: "error",
  isQuick: true,
  revision: 2,
  summary: "Every skill that a manifest lists exists.",
  details:
    "Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",
  // AGENT_GHOST and HOOK_MISSING have the other two.
  ...ghostCheck("skills", "source", ...PART_KINDS.filter((kind) => kind !== "agents" && kind !== "hooks")),
});
