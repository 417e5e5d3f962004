import { advisory, CODEX, COPILOT, error, warning } from "../../../testing/clients.js";
import { agentText, plugin, SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { neverLoaded } from "./never-loaded.js";

const LEAD = ".claude/agents/lead.md";

testRule(neverLoaded, {
  valid: {
    "a stray file with no server that .mcp.json lacks": {
      "CLAUDE.md": "",
      ".claude/mcp.json": { mcpServers: { a: { command: "a" } } },
      ".mcp.json": { mcpServers: { a: { command: "b" } } },
    },
    "an override beside a CLAUDE.md": { "CLAUDE.md": "a", "AGENTS.md": "b", "AGENTS.override.md": "c" },
    "a deep skill where only Codex looks": { ".agents/skills/web/a/SKILL.md": skillText("a") },
    "loose skills that a manifest lists as commands": plugin(
      { commands: ["./skills/"] },
      { "skills/a.md": skillText("a") },
    ),
    "one guide for each of two clients": { "CLAUDE.md": "Be brief.", "AGENTS.md": "Be kind." },
    "an AGENTS.md that CLAUDE.md imports": { "CLAUDE.md": "@AGENTS.md", "AGENTS.md": "Be kind." },
    "an override": { "AGENTS.md": "Be brief.", "AGENTS.override.md": "Be kind." },
    "a README among Cursor's rules": { ".cursor/rules/README.md": "", ".cursor/rules/a.mdc": "" },
    "a workflow's prompt": { "CLAUDE.md": "", ".github/prompts/triage.md": "Sort this issue." },
    "the files of a client that .pmf.yml leaves out": {
      ".pmf.yml": "clients: [claude]",
      "CLAUDE.md": "",
      ".cursor/rules/a.md": "",
    },
    "a client's folder in a fixture": { "CLAUDE.md": "", "test/fixtures/a/.cursor/rules/a.md": "" },
    "another client's flaw, where only a prompt suggests that client": {
      [SKILL]: skillText("deploy", "", "argument-hint: [stage]\n"),
      ".github/prompts/triage.md": "",
    },
    "a skill and an agent": { ...skill(), [LEAD]: agentText("chief") },
    "a nested skill that the manifest lists": plugin(
      { skills: ["./skills/web/a"] },
      { "skills/web/a/SKILL.md": skillText("a") },
    ),
  },
  unaffected: { "skills that are shipped to others": { "skills/web/a/SKILL.md": skillText("a") } },
  invalid: {
    "a glob that is written as a pattern": [
      { ".claude/rules/a.md": "---\npaths: src/*.(ts|js)\n---\n" },
      error("has a |"),
    ],
    "a page without front matter among Copilot's rules": [
      { ".github/instructions/a.md": "" },
      warning(".instructions.md"),
    ],
    "a loose copy of a skill": [
      { ...skill(), ".claude/skills/deploy.md": skillText("deploy") },
      advisory("a skill is a folder"),
    ],
    "a file that VS Code's settings name": [
      { ...COPILOT, ".github/a.instructions.md": "", ".vscode/settings.json": { file: ".github/a.instructions.md" } },
      advisory("looks for such files"),
    ],
    "a command for an agent that is not there": [
      { ".opencode/agents/lead.md": "", ".opencode/commands/a.md": "---\nagent: leader\n---\n" },
      warning("no agent"),
    ],
    "a flaw in a folder of skills that OpenCode is told of": [
      { "opencode.json": { skills: { paths: ["kit"] } }, "kit/a/SKILL.md": "---\ndescription: Helps.\n---\n" },
      error("no name"),
    ],
    "a guide inside the client's folder": [{ ".codex/AGENTS.md": "Be brief." }, warning("not .codex/AGENTS.md")],
    "rules that OpenCode is not told of": [{ ".opencode/rules/a.md": "" }, warning("no folder of rules")],
    "a command with its skill's name": [{ ...skill(), ".claude/commands/deploy.md": "" }, advisory("takes the skill")],
    "a guide in lower case": [{ ...skill(), "claude.md": "Be brief." }, error("reads CLAUDE.md, and not claude.md")],
    "the same where nothing else shows the client": [{ "claude.md": "Be brief." }, warning("reads CLAUDE.md")],
    "a CLAUDE.md that only names AGENTS.md": [
      { "CLAUDE.md": "See AGENTS.md.", "AGENTS.md": "Be kind." },
      { ...warning("imports nothing"), file: "CLAUDE.md" },
    ],
    "an AGENTS.md that no client of the team reads": [
      { ".pmf.yml": "clients: [claude]", "CLAUDE.md": "Be brief.", "AGENTS.md": "Be kind." },
      error("takes CLAUDE.md instead"),
    ],
    "an empty override": [{ "AGENTS.md": "Be brief.", "AGENTS.override.md": "" }, error("Codex does not load")],
    "a rule with Cursor's ending": [{ ".claude/rules/a.mdc": "Be brief." }, error("only .md files")],
    "one that a guide sends the agent to": [
      { ".claude/rules/a.mdc": "Be brief.", "CLAUDE.md": "Read .claude/rules/a.mdc." },
      advisory("only .md files"),
    ],
    "a glob that starts with ./": [{ ".claude/rules/a.md": "---\npaths: [./src/**]\n---\n" }, error("fits no file")],
    "a folder without its s": [{ ".claude/skill/a/SKILL.md": skillText("a") }, error("looks in .claude/skills")],
    "hooks in a file of their own": [{ ".claude/hooks.json": { hooks: {} } }, error("reads .claude/settings.json")],
    "tools in lower case": [{ [LEAD]: agentText("lead", "tools: read, grep\n") }, error("refuses to start")],
    "one tool in lower case": [{ [LEAD]: agentText("lead", "tools: read, Grep\n") }, warning("leaves out the tools")],
    "a plugin's hooks outside hooks/": [plugin({}, { "hooks.json": { hooks: {} } }), warning("hooks/hooks.json")],
    "a skill that the only client drops": [
      { ...CODEX, ".agents/skills/a/SKILL.md": `\ufeff${skillText("a")}` },
      error("Codex does not load the skill: the file starts with a byte order mark"),
    ],
    "one that another client loads": [
      { ...CODEX, ...COPILOT, ".agents/skills/a/SKILL.md": `\ufeff${skillText("a")}` },
      warning("Codex does not load"),
    ],
    "one that two clients drop, once": [
      { "GEMINI.md": "", "opencode.json": {}, ".agents/skills/a/SKILL.md": "---\ndescription: Helps.\n---\n" },
      error("Gemini CLI and OpenCode do not load the skill: it has no name"),
    ],
    "a second-hand fact": [{ ".cursor/rules/a.md": "Be brief." }, warning("by its documentation, Cursor")],
    "a project below the root": [{ "web/.cursor/rules/a.md": "" }, { file: "web/.cursor/rules/a.md" }],
    "Copilot's instructions with a plain ending": [
      { ".github/instructions/a.md": "---\napplyTo: src/**\n---\n" },
      error(".instructions.md"),
    ],
    "Copilot's prompt with a plain ending": [
      { ".github/prompts/a.md": "---\nmode: agent\n---\n" },
      warning(".prompt.md"),
    ],
    "a Codex agent that lacks a key": [
      { ".codex/agents/a.toml": 'name = "a"\ndescription = "Leads."' },
      error("developer_instructions is missing"),
    ],
    "a Gemini command that does not parse, once": [
      { ".gemini/commands/a.toml": '\nprompt = "open' },
      { ...error("not valid TOML"), line: 2 },
    ],
    "a key that may be newer than pmf": [
      { ".gemini/agents/a.md": agentText("a", "effort: high\n") },
      warning("no key"),
    ],
    "a dead path among OpenCode's instructions": [
      { "opencode.json": { instructions: ["docs/a.md"] } },
      warning("docs/a.md"),
    ],
    "a Cline rule for no paths": [{ ".clinerules/a.md": "---\npaths: []\n---\n" }, warning("fits no file")],
    "a file name in lower case": [{ ".claude/skills/a/skill.md": skillText("a") }, { severity: "error" }],
    "a skill too deep": [{ ".claude/skills/web/a/SKILL.md": skillText("a") }, "too deep"],
    "a loose file": [{ ".claude/skills/a.md": skillText("a") }, error("a skill is a folder")],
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
