import { agentText, plugin, SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { neverLoaded } from "./never-loaded.js";

const LEAD = ".claude/agents/lead.md";

testRule(neverLoaded, {
  valid: {
    "a skill and an agent": { ...skill(), [LEAD]: agentText("chief") },
    "a nested skill that the manifest lists": plugin(
      { skills: ["./skills/web/a"] },
      { "skills/web/a/SKILL.md": skillText("a") },
    ),
  },
  unaffected: { "another tool's folder": { ".agents/skills/web/a/SKILL.md": skillText("a") } },
  invalid: {
    "a file name in lower case": [{ ".claude/skills/a/skill.md": skillText("a") }, { severity: "error" }],
    "a skill too deep": [{ ".claude/skills/web/a/SKILL.md": skillText("a") }, "too deep"],
    "a loose file": [{ ...skill(), ".claude/skills/a.md": skillText("a") }, "a skill is a folder"],
    "parts inside .claude-plugin": [plugin({}, { ".claude-plugin/commands/go.md": "" }), "inside .claude-plugin"],
    "an agent without front matter": [{ [LEAD]: "# Lead" }, "no front matter"],
    "front matter below a heading": [{ [LEAD]: `# Lead\n\n${agentText("lead")}` }, { severity: "error", line: 3 }],
    "an agent without a description": [{ [LEAD]: "---\nname: lead\n---\n" }, "no description"],
    "one name twice": [{ [LEAD]: agentText("lead"), ".claude/agents/b.md": agentText("lead") }, "only one of the two"],
    "an agent that the manifest leaves out": [
      plugin({ agents: ["./agents/a.md"] }, { "agents/a.md": agentText("a"), "agents/b.md": agentText("b") }),
      { file: "agents/b.md" },
    ],
    "a preload that is switched off": [
      {
        [SKILL]: skillText("deploy", "", "disable-model-invocation: true\n"),
        [LEAD]: agentText("lead", "skills: [deploy]\n"),
      },
      "not preloaded",
    ],
  },
});
