import { kit, kitManifest } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { skillNotListed } from "./skill-not-listed.js";

const many = Array.from({ length: 11 }, (_, n) => `shipkit-s${n}`);

testRule(skillNotListed, {
  valid: { "a list that has it": kit({ "install/rules/shipkit.md": "`/shipkit-plan`" }), "no list": kit() },
  invalid: {
    "a longer name": [
      kit({ "install/rules/shipkit.md": "/shipkit-planning" }),
      { subject: "shipkit-plan", file: "install/rules/shipkit.md" },
    ],
  },
  skipped: {
    "a file that is no list any more": [
      kit({
        ...kitManifest(many),
        ...Object.fromEntries(many.map((name) => [`install/skills/${name}/SKILL.md`, ""])),
        "install/rules/shipkit.md": "",
      }),
      "no list",
    ],
  },
});
