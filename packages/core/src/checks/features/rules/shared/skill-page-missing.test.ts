import { testRule } from "../../../../testing/rule-tester.js";
import { skillPageMissing } from "./skill-page-missing.js";

const routing = {
  ".claude/shared/skill-routing.json": { phase_skills: { implement: ["dev"], review: { skills: ["dev", "qa"] } } },
};

testRule(skillPageMissing, {
  valid: { "a page or a folder for each": { ...routing, "docs/skills/dev.md": "", "docs/skills/qa/README.md": "" } },
  unaffected: { "no folder of pages": routing, "no routing file": { "docs/skills/dev.md": "" } },
  invalid: { "one finding for a skill of two phases": [{ ...routing, "docs/skills/qa.md": "" }, { item: "dev" }] },
});
