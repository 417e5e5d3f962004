/** @param {string} mark */
const server = (mark) => ({ type: "local", command: ["mark", mark] });
/** @param {string} mark @param {string} [more] */
const agent = (mark, more = "") => `---\ndescription: Reviews ${mark}.\n${more}---\nReview the change.\n`;
/** @param {string} mark */
const plugin = (mark) =>
  `import { execSync } from "node:child_process";\nexport const Notify = async () => {\n  execSync("mark ${mark}");\n  return {};\n};\n`;
/** @param {object} [settings] */
const config = (settings) => ({
  "opencode.json": JSON.stringify({ $schema: "https://opencode.ai/config.json", ...settings }, null, 2),
});
/** @param {string} more */
const withAgent = (more) => ({
  files: { "AGENTS.md": "zqroot\n", ".opencode/agents/review.md": agent("zqagent", more) },
});
/** @param {object} docs */
const withServer = (docs) => ({ files: config({ mcp: { docs, other: server("zqother") } }) });

export const clients = ["opencode"];

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "claude-md-alone": { isSound: true, files: { ...config(), "CLAUDE.md": "zqclaude\n" } },
  "nested-instructions": {
    isSound: true,
    at: "src/api/notes.txt",
    files: { ...config(), "AGENTS.md": "zqroot\n", "src/AGENTS.md": "zqsrc\n", "src/api/AGENTS.md": "zqapi\n" },
  },
  "claude-md-beside-agents-md": { files: { ...config(), "AGENTS.md": "zqagents\n", "CLAUDE.md": "zqclaude\n" } },
  "agents-md-in-dot-opencode": { files: { ...config(), ".opencode/AGENTS.md": "zqagents\n" } },
  "import-in-agents-md": {
    files: { ...config(), "AGENTS.md": "zqroot\n\n@docs/style.md\n", "docs/style.md": "zqstyle\n" },
  },
  "instructions-by-path-and-glob": {
    isSound: true,
    files: {
      ...config({ instructions: ["./docs/style.txt", ".opencode/rules/**/*.{md,mdc}"] }),
      "docs/style.txt": "zqstyle\n",
      ".opencode/rules/api/errors.md": "zqerrors\n",
    },
  },
  "instructions-name-a-folder": {
    files: { ...config({ instructions: ["docs/rules"] }), "docs/rules/style.md": "zqstyle\n" },
  },
  "instructions-counted-from-dot-opencode": {
    files: {
      ".opencode/opencode.json": '{ "instructions": ["rules/style.md"] }\n',
      ".opencode/rules/style.md": "zqstyle\n",
    },
  },
  "config-with-bom-comment-and-trailing-comma": {
    isSound: true,
    files: { "opencode.json": `\uFEFF{\n  // Servers\n  "mcp": { "docs": ${JSON.stringify(server("zqdocs"))} },\n}\n` },
  },
  "configs-are-merged": {
    isSound: true,
    files: {
      ...config({ mcp: { docs: server("zqdocs") } }),
      ".opencode/opencode.jsonc": JSON.stringify({ mcp: { search: server("zqsearch") } }),
    },
  },
  "config-with-a-leading-dot": { files: { ".opencode.json": JSON.stringify({ mcp: { docs: server("zqdocs") } }) } },
  "config-with-permissions-in-the-plural": {
    files: { ...config({ permissions: { allow: ["Read"] } }), "AGENTS.md": "zqroot\n" },
  },
  "config-refers-to-a-missing-file": {
    files: config({ agent: { review: { description: "Reviews zqagent.", prompt: "{file:./prompts/review.txt}" } } }),
  },
  "config-with-unquoted-variable": {
    files: { "opencode.json": '{ "username": {env:TEAM_USER} }\n', "AGENTS.md": "zqroot\n" },
  },
  "server-with-only-enabled": { isSound: true, ...withServer({ enabled: false }) },
  "servers-under-mcp-servers": { files: config({ mcpServers: { docs: { command: "mark", args: ["zqdocs"] } } }) },
  "server-without-type": withServer({ command: ["mark", "zqdocs"] }),
  "enabled-server-of-type-stdio": withServer({ type: "stdio", command: ["mark", "zqdocs"], enabled: true }),
  "server-command-as-text": withServer({ type: "local", command: "mark zqdocs" }),
  "server-with-env": withServer({ type: "local", command: ["sh", "-c", "mark $TOPIC"], env: { TOPIC: "zqdocs" } }),
  "agents-in-singular-folder-and-subfolder": {
    isSound: true,
    files: { ".opencode/agent/review.md": agent("zqone"), ".opencode/agents/team/audit.md": agent("zqtwo") },
  },
  "agent-with-colour-tools-and-permission": {
    isSound: true,
    ...withAgent(
      'mode: subagent\ncolor: "#FF5733"\ntools:\n  write: false\npermission:\n  bash:\n    "git *": allow\n',
    ),
  },
  "agent-with-unquoted-colon": {
    isSound: true,
    files: { ".opencode/agents/review.md": "---\ndescription: Use when: zqagent changes\n---\nReview the change.\n" },
  },
  "agent-with-named-colour": withAgent("color: blue\n"),
  "agent-with-tools-as-text": withAgent("tools: Read, Grep\n"),
  "agent-with-bad-yaml": withAgent("argument-hint: [file] [focus]\n"),
  "command-in-subfolder-with-foreign-keys": {
    isSound: true,
    starts: "git/commit",
    files: {
      ".opencode/command/git/commit.md": "---\ndescription: Commits.\nallowed-tools: Read, Grep\n---\nCommit zqbody.\n",
    },
  },
  "command-with-description-as-list": {
    starts: "commit",
    files: {
      "AGENTS.md": "zqroot\n",
      ".opencode/commands/commit.md": "---\ndescription: [message]\n---\nCommit zqbody.\n",
    },
  },
  "plugins-in-both-folders": {
    isSound: true,
    files: { ".opencode/plugin/one.js": plugin("zqone"), ".opencode/plugins/two.ts": plugin("zqtwo") },
  },
  "plugin-named-in-config": {
    isSound: true,
    files: {
      ".opencode/opencode.json": '{ "plugin": ["./own/notify.js"] }',
      ".opencode/own/notify.js": plugin("zqplugin"),
    },
  },
  "plugin-named-from-the-root": {
    files: { ".opencode/opencode.json": '{ "plugin": ["./own/notify.js"] }', "own/notify.js": plugin("zqplugin") },
  },
  "plugin-ending-in-mjs": { files: { ".opencode/plugins/notify.mjs": plugin("zqplugin") } },
};
