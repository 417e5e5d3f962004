import { kit, KIT_SKILL, kitManifest, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { skillGhost } from "./skill-ghost.js";

testRule(skillGhost, {
  valid: {
    "a skill on disk": kit(),
  },
  unaffected: {
    "a remote source": marketplace({}, { source: { source: "github", repo: "acme/ops" } }),
  },
  invalid: {
    "a listed name": [kit(kitManifest(["shipkit-plan", "shipkit-spec"])), { subject: "shipkit-spec", line: 5 }],
    "a folder without SKILL.md": [
      kit({ [KIT_SKILL]: null, "install/skills/shipkit-plan/notes.md": "" }),
      { subject: "shipkit-plan" },
    ],
    "a name in a partial profile": [
      kit({
        "install/profiles/small.manifest.json": {
          skills: { mandatory: [], optional: { Core: [{ name: "shipkit-old" }] } },
          agents: [],
        },
      }),
      { subject: "shipkit-old" },
    ],
    "a marketplace's source": [marketplace({}, { source: "./plugins/gone" }), "source names ./plugins/gone"],
    "a path in plugin.json": [
      marketplace({ "plugins/ops/.claude-plugin/plugin.json": { name: "ops", skills: ["./extra/undo"] } }),
      { subject: "undo" },
    ],
  },
});
