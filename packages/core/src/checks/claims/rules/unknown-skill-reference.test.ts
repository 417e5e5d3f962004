import { expect } from "vitest";
import { kit, KIT_SKILL, marketplace, SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { unknownSkillReference } from "./unknown-skill-reference.js";

const calling = (body: string) => kit({ [KIT_SKILL]: body });
const inOps = (body: string, files = {}) => marketplace({ "plugins/ops/skills/deploy/SKILL.md": body, ...files });
const routing = (phase_skills: object) => ({ ".claude/shared/skill-routing.json": { phase_skills } });
const removing = (name: string, text: string) => ({
  before: { "AGENTS.md": text, [`.claude/commands/${name}.md`]: "" },
  files: { "AGENTS.md": text },
});

testRule(unknownSkillReference, {
  valid: {
    "a tag or a marker in the plugin's namespace": inOps("Print `<ops:deplyo/>` or ops:forget, once /ops:row."),
    "an old name beside its new one": inOps("| `/ops:deploys` | `/ops:deploy` |"),
    "a removed command that Claude Code has too": removing("review", "Run `/review`."),
    "a route of a removed command's name": removing("health", "Call `GET /health`."),
    "a mark in a comment": inOps("Use ops:deploy. <!-- ops:generated -->"),

    "a task of the plugin's name": inOps("Use ops:deploy, then `npm run ops:lint`."),

    "names that exist, and what only looks like one": calling(
      "/shipkit-plan, /shipkit-{name}, /shipkit-*, /help, docs/shipkit-notes, /shipkit-old.md, shipkit-artifact",
    ),
    "a plugin's skills, commands and workflows": inOps("ops:deploy /ops:undo /ops:scan other:thing /other:thing", {
      "plugins/ops/commands/undo.md": "",
      "plugins/ops/workflows/a.js": "export const meta = { name: 'scan' }",
    }),
    "an agent's skills": { ...skill(), ".claude/agents/lead.md": "---\nskills: [deploy]\n---\n" },
    "a name from the front matter": { [SKILL]: skillText("ship"), ...routing({ merge: ["ship"] }) },
  },
  invalid: {
    "a command that the change removes": [
      removing("ship", "Run /ship."),
      { severity: "error", message: expect.stringContaining("this change removes .claude/commands/ship.md") },
    ],
    "the same in a block, as a warning": [removing("ship", "```\n/ship\n```"), { severity: "warning" }],
    "a plugin's skill that the change removes": [
      { before: inOps("Use ops:undo.", { "plugins/ops/skills/undo/SKILL.md": "" }), files: inOps("Use ops:undo.") },
      { item: "ops:undo", severity: "error" },
    ],
    "a slash command, once": [
      calling("Run `/shipkit-spec`, then /shipkit-spec."),
      { subject: "shipkit-plan", severity: "error" },
    ],
    "one in bold": [calling("**/shipkit-spec**"), "shipkit-spec"],
    "a path": [calling("install/skills/shipkit-spec/SKILL.md"), "shipkit-spec"],
    "a name under After This Skill": [
      calling("## After This Skill\n\n- shipkit-spec\n\n## Notes\nshipkit-other"),
      "shipkit-spec",
    ],
    "a fence, as a warning": [calling("```\n/shipkit-spec\n```"), { severity: "warning" }],
    "the plugin's namespace": [inOps("Use ops:deplyo."), '"ops:deplyo"'],
    "an agent's skills as text": [
      { ...skill(), ".claude/agents/lead.md": "---\nskills: deploy, undo\n---\n" },
      '"undo"',
    ],
    "both shapes of phase_skills": [
      { ...skill(), ...routing({ _description: "text", merge: ["undo"], test: { skills: ["deploy", "qa"] } }) },
      '"undo"',
      '"qa"',
    ],
  },
  skipped: {
    "a name that a broken plugin.json may declare": [
      inOps("ops:undo", { "plugins/ops/.claude-plugin/plugin.json": "{," }),
      "not valid",
    ],
    "a name that a broken marketplace may declare": [
      { ...skill(), ".claude/agents/lead.md": "---\nskills: [undo]\n---\n", ".claude-plugin/marketplace.json": "{," },
      "not valid",
    ],
    "routing without any skill": [routing({ merge: ["undo"] }), "no skills"],
  },
});
