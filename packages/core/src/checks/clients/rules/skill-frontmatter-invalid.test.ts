import { advisory, CODEX, COPILOT, error, warning } from "../../../testing/clients.js";
import { SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { skillFrontmatterInvalid } from "./skill-frontmatter-invalid.js";

const front = (yaml: string) => ({ [SKILL]: `---\n${yaml}\n---\n` });

testRule(skillFrontmatterInvalid, {
  valid: {
    "a part of a skill, and a skeleton": {
      ...skill(),
      ".claude/skills/deploy/ios/SKILL.md": skillText("deploy/ios"),
      "templates/new/SKILL.md": "---\nname: [todo]\n---\n",
    },

    "a closing bracket at its key's margin": front(
      "description: Ships.\ntools: [\n  Read,\n]\nmeta:\n  a: [\n    1\n  ]",
    ),

    "no-break spaces inside a text": front("description: |\n  \xa0Note:\xa0ships.\nlicense: A\xa0B"),

    "a skill": skill(),
    "a BOM and CRLF": { [SKILL]: `\ufeff${skillText("deploy").replaceAll("\n", "\r\n")}` },
    "no name, and fields of Claude Code's own": front("description: Ships.\ncontext: fork"),
    "an agent with tools as text and another name": {
      ".claude/agents/lead.md": "---\nname: Team Lead\ntools: Read, Grep\n---\n",
    },
  },
  unaffected: {
    "an agents folder of notes": { "agents/a.md": "# Notes", "agents/b.md": "---\ntitle: [open\n---\n" },
  },
  invalid: {
    "no front matter in Copilot": [{ ".github/skills/a/SKILL.md": "# A" }, error("so Copilot does not load")],
    "no description in OpenCode, which still lists it": [
      { ".opencode/skills/a/SKILL.md": "---\nname: a\n---\n" },
      warning("OpenCode"),
    ],
    "broken YAML that the only client reads": [
      { ".gemini/skills/a/SKILL.md": skillText("a", "", "a: [open\n") },
      { severity: "advisory" },
    ],
    "what one of two clients drops": [
      { ...COPILOT, ...front(`description: ${"a".repeat(1025)}`) },
      warning("so Copilot does not load"),
    ],
    "what the only client drops": [
      { ...CODEX, ".agents/skills/a/SKILL.md": "---\nname: a\n---\n" },
      error("so Codex does not load"),
    ],
    "what some user of a shipped skill would lose": [
      { "skills/a/SKILL.md": skillText("a", "", "a: 1\na: 2\n") },
      warning("would not load"),
    ],
    "a shipped skill's other name": [{ "skills/a/SKILL.md": skillText("b") }, advisory("the folder is")],
    "another name where Cursor is used": [{ ".cursorrules": "", [SKILL]: skillText("ship") }, warning("Cursor")],
    "a blank first line": [{ [SKILL]: `\n${skillText("deploy")}` }, warning("not on the first line")],
    "a command's": [{ ".claude/commands/go.md": '---\ndescription: "open\n---\n' }, { severity: "error" }],
    "a description that is a list": [front("description: [a, b]"), { severity: "error" }],

    "an agent in a root that has nothing else": [{ "agents/a.md": "---\nname: [\n---\n" }, { severity: "error" }],
    "a # in a sentence, quoted with it": [front("description: Use when: in #ops or # of items"), "without quotes"],
    "a comment, left outside": [front("description: Use when: shipping. # short"), "without quotes"],
    "a no-break space after a key": [front("name: deploy\ndescription:\xa0Ships."), "no-break space"],
    "a no-break space as indentation": [front("description: Ships.\nmetadata:\n\xa0\xa0team: ops"), "no-break space"],
    "YAML that does not parse": [front("description: [open"), { severity: "error", subject: "deploy" }],
    "a repeated key": [front("description: a\ndescription: b"), advisory("duplicated")],
    "an agent's, by its path": [
      { ".claude/agents/lead.md": '---\nname: "open\n---\n' },
      { severity: "error", subject: ".claude/agents/lead.md" },
    ],
    "an unquoted colon": [front("description: Use when: shipping"), { severity: "advisory", item: "description" }],
    "one in a nested value": [
      front("description: Ships.\narguments:\n  - name: to\n    help: Where (default: here)"),
      { severity: "error", line: 5 },
    ],
    "one in a text of several lines": [
      front("description: Ships. Example:\n  user: go on\n  now"),
      { severity: "error", fix: undefined },
    ],
    "an argument hint": [front("description: Ships.\nargument-hint: [from] [to]"), { severity: "advisory" }],
    "one beside a real error": [front("description: Use when: shipping\ntools: [open"), { severity: "error" }],
    "a field that is indented by mistake": [front("name: deploy\n  description: Ships."), { severity: "error" }],
    "a name against the spec": [front("name: Deploy--It\ndescription: Ships."), "breaks the Agent Skills spec"],
    "a name unlike the folder": [front("name: ship\ndescription: Ships."), advisory('the folder is "deploy"')],
    "a long description": [front(`description: ${"é".repeat(1025)}`), "1025 characters"],
    "no front matter": [{ [SKILL]: "# Deploy" }, { severity: "warning" }],
  },
  fixed: {
    "a # in a sentence, quoted with it": front('description: "Use when: in #ops or # of items"'),
    "a comment, left outside": front('description: "Use when: shipping." # short'),
    "an unquoted colon": front('description: "Use when: shipping"'),
    "one in a nested value": front('description: Ships.\narguments:\n  - name: to\n    help: "Where (default: here)"'),
    "an argument hint": front('description: Ships.\nargument-hint: "[from] [to]"'),
  },
});
