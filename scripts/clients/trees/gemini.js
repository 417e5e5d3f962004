export const clients = ["gemini"];

const SETTINGS = ".gemini/settings.json";

/** @param {object} value */
const settings = (value) => ({ [SETTINGS]: JSON.stringify(value, null, 2) });
/** @type {(command: string, more?: object) => object} */
const group = (command, more) => ({ hooks: [{ type: "command", command, ...more }] });
/** @param {object[]} groups */
const atStart = (...groups) => settings({ hooks: { SessionStart: groups } });
/** @param {string} mark */
const server = (mark) => ({ command: "mark", args: [mark] });
/** @param {string} mark */
const script = (mark) => ({ executable: `#!/bin/sh\nmark ${mark}\n` });
/** @type {(name: string, mark: string, more?: string) => string} */
const agent = (name, mark, more = "") =>
  `---\nname: ${name}\ndescription: Reviews ${mark}.\n${more}---\nReview the change.\n`;

const SERVERS = `"mcpServers": ${JSON.stringify({ docs: server("zqserver") })}`;
const PROMPT = 'description = "Reviews a change"\nprompt = "Review zqprompt."\n';

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "nested-instructions": {
    isSound: true,
    at: "packages/api/notes.txt",
    files: { "GEMINI.md": "zqroot\n", "packages/api/GEMINI.md": "zqnested\n" },
  },
  "instructions-in-dot-gemini": { files: { ".gemini/GEMINI.md": "zqinside\n" } },
  "instructions-in-lower-case": { files: { "gemini.md": "zqlower\n" } },
  "file-name-adds-to-gemini-md": {
    isSound: true,
    files: {
      ...settings({ context: { fileName: "AGENTS.md" } }),
      "AGENTS.md": "zqagents\n",
      "GEMINI.md": "zqgemini\n",
    },
  },
  "file-name-list-with-a-path": {
    isSound: true,
    files: {
      ...settings({ context: { fileName: ["AGENTS.md", ".gemini/GEMINI.md"] } }),
      "AGENTS.md": "zqagents\n",
      ".gemini/GEMINI.md": "zqinside\n",
    },
  },
  "old-context-file-name-key": { files: { ...settings({ contextFileName: "AGENTS.md" }), "AGENTS.md": "zqagents\n" } },

  "imports-from-own-folder": {
    isSound: true,
    files: {
      "GEMINI.md": "See @docs/style.md first.\n",
      "docs/style.md": "zqstyle\n@./tests.md\n",
      "docs/tests.md": "zqtests\n",
    },
  },
  "import-six-deep": {
    files: {
      "GEMINI.md": "@a.md\n",
      "a.md": "@b.md\n",
      "b.md": "@c.md\n",
      "c.md": "@d.md\n",
      "d.md": "@e.md\n",
      "e.md": "zqfifth\n@f.md\n",
      "f.md": "zqsixth\n",
    },
  },
  "import-before-full-stop": { files: { "GEMINI.md": "Follow @docs/style.md.\n", "docs/style.md": "zqstyle\n" } },
  "import-in-backticks": { files: { "GEMINI.md": "`@docs/style.md`\n", "docs/style.md": "zqstyle\n" } },

  "settings-with-comments": {
    isSound: true,
    files: { [SETTINGS]: `{\n  // For the whole team.\n  ${SERVERS} /* Local. */\n}\n` },
  },
  "settings-with-trailing-comma": { files: { [SETTINGS]: `{ ${SERVERS}, }\n`, "GEMINI.md": "zqroot\n" } },
  "settings-with-bom": { files: { [SETTINGS]: `\uFEFF{ ${SERVERS} }\n`, "GEMINI.md": "zqroot\n" } },
  "approval-mode-of-claude-code": {
    files: { ...settings({ general: { defaultApprovalMode: "acceptEdits" } }), "GEMINI.md": "zqroot\n" },
  },
  "servers-under-servers": { files: settings({ servers: { docs: server("zqserver") } }) },
  "server-with-type-stdio": {
    isSound: true,
    files: settings({ mcpServers: { team_docs: { type: "stdio", ...server("zqserver") } } }),
  },
  "server-arguments-in-command": { files: settings({ mcpServers: { docs: { command: "mark zqserver" } } }) },

  "hooks-with-either-project-variable": {
    isSound: true,
    files: {
      ...atStart(
        { matcher: "startup", ...group("$GEMINI_PROJECT_DIR/.gemini/hooks/a.sh", { timeout: 30000 }) },
        group('"$CLAUDE_PROJECT_DIR"/.gemini/hooks/b.sh'),
      ),
      ".gemini/hooks/a.sh": script("zqgemini"),
      ".gemini/hooks/b.sh": script("zqclaude"),
    },
  },
  "hook-event-of-claude-code": {
    files: settings({ hooks: { SessionStart: [group("mark zqstart")], UserPromptSubmit: [group("mark zqprompt")] } }),
  },
  "hook-without-group": { files: atStart({ type: "command", command: "mark zqflat" }) },
  "hook-matcher-with-two-sources": { files: atStart({ matcher: "startup|resume", ...group("mark zqstart") }) },
  "hook-timeout-in-seconds": { files: atStart(group("sleep 1 && mark zqslow", { timeout: 30 })) },

  "command-in-subfolder": {
    isSound: true,
    starts: "git:review",
    files: { ".gemini/commands/git/review.toml": PROMPT },
  },
  "command-in-markdown": { starts: "review", files: { ".gemini/commands/review.md": "Review zqprompt.\n" } },
  "command-prompt-in-table": { starts: "review", files: { ".gemini/commands/review.toml": `[command]\n${PROMPT}` } },
  "command-with-bad-escape": {
    starts: "review",
    files: { ".gemini/commands/review.toml": 'prompt = """\nFind \\d+ in zqprompt.\n"""\n' },
  },
  "command-with-bom": { starts: "review", files: { ".gemini/commands/review.toml": `\uFEFF${PROMPT}` } },

  "agent-with-tools-and-limits": {
    isSound: true,
    files: {
      ".gemini/agents/reviewer.md": agent(
        "code_reviewer",
        "zqagent",
        "tools: [read_file, search_file_content, mcp_docs_*]\nmodel: inherit\nmax_turns: 10\n",
      ),
    },
  },
  "agent-with-bom": { isSound: true, files: { ".gemini/agents/reviewer.md": `\uFEFF${agent("reviewer", "zqagent")}` } },
  "agent-with-colour": { files: { ".gemini/agents/reviewer.md": agent("reviewer", "zqagent", "color: blue\n") } },
  "agent-with-tools-of-claude-code": {
    files: { ".gemini/agents/reviewer.md": agent("reviewer", "zqagent", "tools: [Read, Grep]\n") },
  },
  "agent-in-subfolder": { files: { ".gemini/agents/team/reviewer.md": agent("reviewer", "zqagent") } },
};
