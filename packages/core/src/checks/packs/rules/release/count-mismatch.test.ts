import { expect } from "vitest";
import { kit, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { countMismatch } from "./count-mismatch.js";

const saying = (text: string) => kit({ "README.md": text });
const withSkills = (...names: string[]) => ({
  "README.md": "# Acme\n2 skills for shipping.",
  ...Object.fromEntries(names.map((name) => [`skills/${name}/SKILL.md`, ""])),
});

testRule(countMismatch, {
  valid: {
    "right totals": saying("**1 skills** and 1 agents"),
    "one plugin's count among several": marketplace({
      "plugins/qa/skills/a/SKILL.md": "",
      "README.md": "2 skills in all.\nops has 1 skills.",
      "plugins/qa/README.md": "1 skills",
    }),
  },
  unaffected: {
    "what one job takes": saying("Reviews need 3 skills."),
    "other versions": saying(
      "# Pack\n## Changelog\n### Spring\n- 7 skills\n## v1.3.0 Ports\n8 skills\n\nWhat's new\n---\n9 skills\n## About\nv1.0 shipped with 7 skills.",
    ),
    "a number in a later section, which claims no total": saying("# Pack\n## Reviews\n3 skills"),
    "other products": saying("Works with Claude 4 skills.\nToolbelt has 14 skills and 3 agents."),
    subtotals: saying(
      "Planning (5 skills)\n- Planning: 5 skills\n| Core | 5 skills |\nOver 30 skills, 20+ skills, 5 skills incl. plan\n```\n9 skills\n```",
    ),
  },
  invalid: {
    "a total after the changelog": [
      saying("# Pack v2.0\n## Changelog\n7 skills\n## Contents\nThis pack has 3 skills"),
      { line: 5, fix: expect.anything() },
    ],
    "the product by its name": [
      saying("# Acme Tools\nAcme has 3 skills.\nShipkit now ships 2 agents."),
      "3 skills",
      "2 agents",
    ],
    "the only number, with a fix": [saying("A toolkit with 3 skills."), { hint: "Write 1." }],
    "a number beside the right total, without a fix": [
      saying("Has 1 skills.\n\n3 skills for plans."),
      { fix: undefined },
    ],
    ...Object.fromEntries(
      [
        "New users should start with 2 skills: a and b.",
        "This pack has 2 skills for planning.",
        "This step has 2 skills.",
        "Run all 2 skills below.",
        "Acme has 2 skills: a and b.",
      ].map((text) => [`"${text}", without a fix`, [saying(`# Acme\n${text}`), { fix: undefined }]]),
    ),
    "a number that was the total until the change": [
      { layer: "pr", before: withSkills("a", "b"), files: withSkills("a", "b", "c") },
      { hint: "Write 3." },
    ],
    "one that was it by chance": [
      {
        layer: "pr",
        before: { ...withSkills("a", "b"), "README.md": "Pick any 2 skills to start." },
        files: { ...withSkills("a", "b", "c"), "README.md": "Pick any 2 skills to start." },
      },
      { fix: undefined },
    ],
    "one that was not": [
      { layer: "pr", before: withSkills("a"), files: withSkills("a", "b", "c") },
      { fix: undefined },
    ],
    prose: [
      saying("# Pack\n\nThis pack has 3 skills and 2 agents."),
      { line: 3, message: "this says 2 agents, but there is 1" },
      "3 skills",
    ],
    "a total": [saying("**Total:** 3 skills"), "3 skills"],
    "a number between comments": [
      saying("Skills (<!-- sync:skill_count -->3<!-- /sync:skill_count --> total)"),
      "3 skills",
    ],
    "a page's figure": [
      kit({
        "docs/generated/shipkit-overview.html":
          '<span class="stat-number">3</span>\n  <span class="stat-label">Skills</span>',
      }),
      "3 skills",
    ],
    "a plugin's README": [marketplace({ "plugins/ops/README.md": "Ships 2 skills." }), "2 skills"],
  },
  skipped: {
    "a file of more counts than the limit": [kit({ "README.md": "It has 7 skills. ".repeat(1001) }), "limit of 1000"],

    "a broken plugin.json": [
      marketplace({ "README.md": "2 skills", "plugins/ops/.claude-plugin/plugin.json": "{," }),
      "not valid",
    ],
    "a broken marketplace": [
      marketplace({ "README.md": "2 skills", ".claude-plugin/marketplace.json": "{," }),
      "not valid",
    ],
  },
  fixed: {
    "a number that was the total until the change": { "README.md": "# Acme\n3 skills for shipping." },
    "a total after the changelog": {
      "README.md": "# Pack v2.0\n## Changelog\n7 skills\n## Contents\nThis pack has 1 skills",
    },
    "the product by its name": { "README.md": "# Acme Tools\nAcme has 1 skills.\nShipkit now ships 1 agents." },
    "the only number, with a fix": { "README.md": "A toolkit with 1 skills." },
    prose: { "README.md": "# Pack\n\nThis pack has 1 skills and 1 agents." },
    "a total": { "README.md": "**Total:** 1 skills" },
    "a number between comments": { "README.md": "Skills (<!-- sync:skill_count -->1<!-- /sync:skill_count --> total)" },
    "a page's figure": {
      "docs/generated/shipkit-overview.html":
        '<span class="stat-number">1</span>\n  <span class="stat-label">Skills</span>',
    },
    "a plugin's README": { "plugins/ops/README.md": "Ships 1 skills." },
  },
});
