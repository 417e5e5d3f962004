import { definePackRule } from "../../packs/scopes.js";
import { partsJudged } from "../verdicts.js";

export const neverLoaded = definePackRule({
  code: "NEVER_LOADED",
  severity: "error",
  revision: 2,
  summary: "Each client in use loads the instructions, rules, skills, agents and commands that are meant for it.",
  details:
    "Fires for a wrong name, ending or folder, a link that leads nowhere, a skill that lies too deep, a rule whose globs start with `./`, and a file whose fields [a client](clients.md) refuses. It is an error when the real client was seen to drop the file and no client in use loads it. It is a warning when another client loads it, when the fact is second-hand, when an instruction file sends the agent to it, and for most parts of a plugin. `pmf context` shows all that a client leaves out.",
  appliesTo: partsJudged("NEVER_LOADED", "instructions", "rule", "skill", "agent", "command"),
  check: ({ problems }) => problems(),
});
