import { kit, KIT_MANIFEST, KIT_SKILL, kitManifest, marketplace, skill } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { skillOrphan } from "./skill-orphan.js";

const PLAN = { name: "shipkit-plan", desc: "Does one thing." };
const listing = (...Other: object[]) => ({
  [KIT_MANIFEST]: { skills: { mandatory: [], optional: { Other } }, agents: [{ name: "shipkit-lead" }] },
});

testRule(skillOrphan, {
  valid: {
    "a listed skill": kit(),
    "a profile that lists only some": kit({ "install/profiles/small.manifest.json": { skills: [], agents: [] } }),
    "a folder of templates": kit({ "install/skills/_templates/SKILL.md": "" }),
    "a listed plugin": marketplace(),
    "an entry's list, which adds to skills/": marketplace(
      { "plugins/ops/.claude-plugin/plugin.json": null, "plugins/ops/skills/undo/SKILL.md": "" },
      { skills: ["./skills/deploy"] },
    ),
  },
  unaffected: { "a layout without a manifest": skill() },
  invalid: {
    "three that need a new list": [
      kit({ ...kitManifest([]), "install/skills/a/SKILL.md": "", "install/skills/b/SKILL.md": "" }),
      '"a"',
      '"b"',
      "shipkit-plan",
    ],

    "an unlisted skill": [kit(kitManifest([])), { subject: "shipkit-plan", severity: "error", file: KIT_SKILL }],
    "a layout from the configuration": [
      {
        files: { "pack/a/SKILL.md": "", "pack.json": { skills: [], agents: [] } },
        config: "layouts: [{ name: mine, skills: [pack], manifest: pack.json }]",
      },
      { subject: "a" },
    ],
    "a plugin that the marketplace lacks": [
      marketplace({ "plugins/qa/.claude-plugin/plugin.json": { name: "qa" } }),
      { subject: "qa", severity: "warning" },
    ],
    "a skill that its entry lacks": [
      {
        files: {
          ".claude-plugin/marketplace.json": {
            name: "m",
            owner: { name: "Team" },
            plugins: [{ name: "ops", source: "./", skills: ["./skills/deploy"] }],
          },
          "skills/deploy/SKILL.md": "",
          "skills/undo/SKILL.md": "",
        },
      },
      { subject: "undo", severity: "warning" },
    ],
    "a plugin deep in the tree": [
      marketplace({ "tools/agents/qa/.claude-plugin/plugin.json": { name: "qa" } }),
      { subject: "qa", severity: "warning" },
    ],
  },
  skipped: {
    "a marketplace without a list": [marketplace({ ".claude-plugin/marketplace.json": { name: "acme" } }), "not valid"],

    "a broken manifest": [kit({ [KIT_MANIFEST]: "{" }), "not valid"],
  },
  fixed: {
    "an unlisted skill": listing(PLAN),
    "three that need a new list": listing({ name: "a", desc: "" }, { name: "b", desc: "" }, PLAN),
    "a layout from the configuration": { "pack.json": { skills: [{ name: "a", desc: "" }], agents: [] } },
  },
});
