import { kit, KIT_SETTINGS, kitSettings, SETTINGS, skill } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { skillPermissionMissing } from "./skill-permission-missing.js";

testRule(skillPermissionMissing, {
  valid: {
    "an entry for each": kit(),
    "Skill as a whole": kit(kitSettings(["Skill"])),
  },
  unaffected: {
    "a project's own skill": { ...skill(), [SETTINGS]: {} },
  },
  invalid: { "no entry": [kit(kitSettings(["Read"])), { subject: "shipkit-plan", file: KIT_SETTINGS, line: 3 }] },
  skipped: { "broken settings": [kit({ [KIT_SETTINGS]: "{" }), "not valid"] },
  fixed: {
    "no entry": kitSettings(["Read", "Skill(shipkit-plan)"]),
  },
});
