import { kit, kitManifest } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { agentOrphan } from "./agent-orphan.js";

testRule(agentOrphan, {
  valid: {
    "a list": kit(),
    "an object of lists": kit(kitManifest([], { leads: [{ name: "shipkit-lead" }], others: [] })),
  },
  invalid: { "an unlisted agent": [kit(kitManifest([], [])), { subject: "install/agents/shipkit-lead.md" }] },
  fixed: {
    "an unlisted agent": kitManifest([], [{ name: "shipkit-lead", desc: "" }]),
  },
});
