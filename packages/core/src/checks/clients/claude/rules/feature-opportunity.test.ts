import { kit, KIT_SKILL, skill, skillText } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { featureOpportunity } from "./feature-opportunity.js";

testRule(featureOpportunity, {
  valid: { "a layout that asks for no suggestions": skill() },
  invalid: {
    "the features that nothing uses": [
      kit({ [KIT_SKILL]: skillText("shipkit-plan", "", "context: fork\nallowed-tools: [Read]\n") }),
      { item: "hooks", severity: "advisory" },
      { item: "memory" },
    ],
  },
});
