import { kit, KIT_SKILL } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { artifactConventionMissing } from "./artifact-convention-missing.js";

const writing = (path: string, more = "") =>
  kit({
    [KIT_SKILL]: `## Context Files This Skill Writes\n\n- \`.shipkit/${path}\`\n\n## Next\n.shipkit/other-status.md ${more}`,
  });

testRule(artifactConventionMissing, {
  valid: {
    "the schema": writing("goals.json", '"$schema": "shipkit-artifact"'),
    "a file that is known to be migrated": writing("specs/active/{name}.json"),
  },
  invalid: { "JSON without it": [writing("goals.json"), ".shipkit/goals.json"] },
});
