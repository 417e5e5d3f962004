export const clients = ["copilot"];

/** @type {(header: string, body?: string) => string} */
const headed = (header, body = "Be brief.") => `---\n${header}\n---\n${body}\n`;
/** @param {string} mark */
const bash = (mark) => ({ type: "command", bash: `mark ${mark}` });
/** @param {string} mark */
const group = (mark) => ({ hooks: [{ type: "command", command: `mark ${mark}` }] });
/** @param {object[]} sessionStart */
const onStart = (...sessionStart) => json({ version: 1, hooks: { sessionStart } });
/** @param {string} mark */
const server = (mark) => ({ command: "mark", args: [mark] });
const json = JSON.stringify;
const MAIN = { ".github/copilot-instructions.md": "zqmain\n" };

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "instructions-of-other-clients": {
    isSound: true,
    files: {
      ...MAIN,
      "AGENTS.md": "zqagents\n",
      "CLAUDE.md": "zqclaude\n",
      "GEMINI.md": "zqgemini\n",
      ".claude/rules/style.md": "zqrule\n",
    },
  },
  "nested-instructions": {
    isSound: true,
    at: "api/src/main.ts",
    files: { ...MAIN, "api/AGENTS.md": "zqagents\n", "api/.github/copilot-instructions.md": "zqnested\n" },
  },
  "imports-from-the-importing-file": {
    isSound: true,
    files: {
      ".github/copilot-instructions.md": "See @../docs/style.md.\n",
      "docs/style.md": "zqstyle\n\n@names.md\n",
      "docs/names.md": "zqnames\n",
    },
  },
  "instructions-misspelt": { files: { ".github/copilot_instructions.md": "zqmain\n" } },
  "instructions-at-the-root": { files: { "copilot-instructions.md": "zqmain\n" } },
  "import-from-the-root": {
    files: { ".github/copilot-instructions.md": "zqmain\n\n@docs/style.md\n", "docs/style.md": "zqstyle\n" },
  },
  "claude-md-in-dot-claude": { files: { ...MAIN, ".claude/CLAUDE.md": "zqclaude\n" } },
  "apply-to-in-many-forms": {
    isSound: true,
    at: "src/main.ts",
    files: {
      ".github/instructions/commas.instructions.md": headed('applyTo: "**/*.tsx, **/*.ts"', "zqcommas"),
      ".github/instructions/list.instructions.md": headed('applyTo: ["**/*.ts"]', "zqlist"),
      ".github/instructions/unquoted.instructions.md": headed("applyTo: **/*.ts", "zqunquoted"),
      ".github/instructions/web/dot.instructions.md": headed('applyTo: "./src/**"', "zqdot"),
      ".github/instructions/always.instructions.md": "zqalways\n",
    },
  },
  "instructions-with-plain-ending": { files: { ".github/instructions/style.md": headed('applyTo: "**"', "zqstyle") } },
  "globs-for-apply-to": {
    files: {
      "main.py": "pass\n",
      ".github/instructions/python.instructions.md": headed('globs: "**/*.py"', "zqpython"),
    },
  },
  "agents-in-many-forms": {
    isSound: true,
    files: {
      ".github/agents/plan.agent.md": headed(
        "name: Careful Planner\ndescription: Plans zqplan.\ntools: [read, search]",
      ),
      ".github/agents/team/review.md": headed("description: Reviews zqreview.\ntools: read, search"),
      ".claude/agents/test.md": headed("name: test\ndescription: Tests zqtest.\nmodel: inherit"),
    },
  },
  "agent-without-description": { files: { ".github/agents/review.agent.md": headed("name: zqreview") } },
  "agent-with-colon-in-description": {
    files: { ".github/agents/review.agent.md": headed("description: Use when: zqreview is due.") },
  },
  "agent-with-map-of-tools": {
    files: { ".github/agents/review.agent.md": headed("description: Reviews zqreview.\ntools:\n  write: false") },
  },
  "chat-mode": { files: { ".github/chatmodes/plan.chatmode.md": headed("description: Plans zqplan.") } },
  "claude-command": {
    isSound: true,
    files: { ...MAIN, ".claude/commands/fix.md": headed('description: Fixes zqfix.\nargument-hint: "[issue]"') },
  },
  "claude-command-with-unquoted-hint": {
    files: { ...MAIN, ".claude/commands/fix.md": headed("description: Fixes zqfix.\nargument-hint: [issue]") },
  },
  "hooks-in-many-forms": {
    isSound: true,
    files: {
      ".github/hooks/usual.json": onStart(
        { ...bash("zqbash"), powershell: "Get-Date", timeoutSec: 10 },
        { command: "mark zqcommand" },
      ),
      ".github/hooks/nested.json": json({ hooks: { SessionStart: [group("zqnested")] } }),
    },
  },
  "hook-script-under-cwd": {
    isSound: true,
    files: {
      ".github/hooks/start.json": onStart({ type: "command", bash: "./start.sh", cwd: "scripts" }),
      "scripts/start.sh": { executable: "#!/bin/sh\nmark zqstart\n" },
    },
  },
  "hooks-in-claude-settings": {
    isSound: true,
    files: { ...MAIN, ".claude/settings.json": json({ hooks: { SessionStart: [group("zqstart")] } }) },
  },
  "hooks-with-comment": { files: { ".github/hooks/start.json": `// Sets things up.\n${onStart(bash("zqstart"))}` } },
  "hook-event-in-snake-case": {
    files: { ".github/hooks/start.json": json({ version: 1, hooks: { session_start: [bash("zqstart")] } }) },
  },
  "hook-with-timeout-as-string": {
    files: { ".github/hooks/start.json": onStart({ ...bash("zqbad"), timeoutSec: "10" }, bash("zqgood")) },
  },
  "empty-matcher-in-claude-settings": {
    files: {
      ...MAIN,
      ".claude/settings.json": json({
        hooks: {
          SessionStart: [group("zqstart")],
          PreToolUse: [{ matcher: "", hooks: [{ type: "command", command: "true" }] }],
        },
      }),
    },
  },
  "servers-in-dot-github": {
    isSound: true,
    files: { ".github/mcp.json": json({ mcpServers: { docs: { type: "local", ...server("zqdocs"), tools: ["*"] } } }) },
  },
  "servers-in-both-files": {
    files: {
      ".mcp.json": json({ mcpServers: { docs: server("zqdocs") } }),
      ".github/mcp.json": json({ mcpServers: { issues: server("zqissues") } }),
    },
  },
  "servers-under-the-key-of-vs-code": { files: { ".github/mcp.json": json({ servers: { docs: server("zqdocs") } }) } },
};
