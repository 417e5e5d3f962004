import { kit, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { agentGhost } from "./agent-ghost.js";

testRule(agentGhost, {
  valid: { "an agent on disk": kit() },
  invalid: {
    "a listed name": [kit({ "install/agents/shipkit-lead.md": null }), '"shipkit-lead"'],
    "a path in an entry": [marketplace({}, { agents: "./agents/gone.md" }), "agents names ./agents/gone.md"],
  },
});
