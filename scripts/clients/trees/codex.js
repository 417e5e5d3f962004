export const clients = ["codex"];

const CONFIG = ".codex/config.toml";
const HOOKS = ".codex/hooks.json";
const CAP = 32_768;

/** @type {(mark: string, table?: string) => string} */
const server = (mark, table = "mcp_servers.docs") => `[${table}]\ncommand = "mark"\nargs = ["${mark}"]\n`;
/** @type {(command: string, more?: object) => object} */
const group = (command, more) => ({ ...more, hooks: [{ type: "command", command }] });
/** @type {(...groups: object[]) => string} */
const onStart = (...groups) => JSON.stringify({ hooks: { SessionStart: groups } });
/** @type {(name: string, mark: string) => string} */
const agent = (name, mark) => `name = "${name}"\ndescription = "${mark}"\ndeveloper_instructions = "Be brief."\n`;
/** @type {(mark: string) => string} */
const markdown = (mark) => `---\nname: review\ndescription: ${mark}\n---\nReview the change.\n`;
/** @type {(bytes: number, mark: string) => string} */
const endingIn = (bytes, mark) => `\n${mark}\n`.padStart(bytes, "Keep each change small.\n");
/** @type {(config: string) => import("../tree.js").SmallTree} */
const withConfig = (config) => ({ files: { "AGENTS.md": "zqroot\n", [CONFIG]: config } });
const script = { executable: "#!/bin/sh\nmark zqscript\n" };

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "chain-with-link-and-bom": {
    isSound: true,
    at: "app/api/notes.txt",
    files: {
      [CONFIG]: "",
      "AGENTS.md": "\uFEFFzqroot\r\n",
      "app/AGENTS.md": { link: "../docs/app.md" },
      "docs/app.md": "zqlinked\n",
      "app/api/AGENTS.override.md": "zqoverride\n",
    },
  },
  "empty-override": { files: { [CONFIG]: "", "AGENTS.md": "zqroot\n", "AGENTS.override.md": "" } },
  "lower-case-name": { files: { [CONFIG]: "", "agents.md": "zqlower\n" } },
  "instructions-in-dot-codex": { files: { ".codex/AGENTS.md": "zqinside\n" } },
  "import-is-not-followed": {
    files: { [CONFIG]: "", "AGENTS.md": "zqroot\n\n@docs/style.md\n", "docs/style.md": "zqstyle\n" },
  },
  "chain-exactly-at-cap": {
    isSound: true,
    at: "app/notes.txt",
    files: { [CONFIG]: "", "AGENTS.md": endingIn(20_000, "zqroot"), "app/AGENTS.md": endingIn(CAP - 20_000, "zqapp") },
  },
  "chain-over-cap": {
    at: "app/notes.txt",
    files: { [CONFIG]: "", "AGENTS.md": endingIn(20_000, "zqroot"), "app/AGENTS.md": endingIn(20_000, "zqapp") },
  },
  "cap-raised-in-nested-config": {
    isSound: true,
    at: "app/notes.txt",
    files: {
      "app/.codex/config.toml": "project_doc_max_bytes = 65536\n",
      "AGENTS.md": endingIn(20_000, "zqroot"),
      "app/AGENTS.md": endingIn(20_000, "zqapp"),
    },
  },
  "cap-raised-under-a-table": {
    files: {
      [CONFIG]: `${server("zqserver")}\nproject_doc_max_bytes = 65536\n`,
      "AGENTS.md": endingIn(40_000, "zqend"),
    },
  },
  "fallback-name": {
    isSound: true,
    files: { [CONFIG]: 'project_doc_fallback_filenames = ["TEAM.md"]\n', "TEAM.md": "zqteam\n" },
  },
  "model-instructions-beside-config": {
    isSound: true,
    files: { [CONFIG]: 'model_instructions_file = "base.md"\n', ".codex/base.md": "zqbase\n" },
  },
  "model-instructions-named-from-root": {
    files: { [CONFIG]: 'model_instructions_file = ".codex/base.md"\n', ".codex/base.md": "zqbase\n" },
  },

  "config-with-bom-and-server-type": {
    isSound: true,
    files: { [CONFIG]: `\uFEFF${server("zqserver")}type = "stdio"\n`.replaceAll("\n", "\r\n") },
  },
  "config-syntax-error": withConfig("model = gpt-5\n"),
  "config-unknown-enum-value": withConfig('approval_policy = "always"\n'),
  "config-as-json": {
    files: { ".codex/config.json": JSON.stringify({ mcp_servers: { docs: { command: "mark", args: ["zqserver"] } } }) },
  },
  "servers-in-camel-case": withConfig(server("zqserver", "mcpServers.docs")),
  "server-command-as-list": withConfig('[mcp_servers.docs]\ncommand = ["mark", "zqserver"]\n'),
  "server-completed-by-outer-config": {
    isSound: true,
    at: "app/notes.txt",
    files: {
      [CONFIG]: '[mcp_servers.docs]\ncommand = "mark"\n',
      "app/.codex/config.toml": '[mcp_servers.docs]\nargs = ["zqserver"]\n',
    },
  },

  "hooks-in-config": {
    isSound: true,
    files: {
      [CONFIG]: '[[hooks.SessionStart]]\n[[hooks.SessionStart.hooks]]\ntype = "command"\ncommand = "mark zqhook"\n',
    },
  },
  "hook-matchers": {
    isSound: true,
    files: {
      [HOOKS]: onStart(
        group("mark zqstar", { matcher: "*" }),
        group("mark zqeither", { matcher: "startup|resume" }),
        group("mark zqpattern", { matcher: "^start.*" }),
      ),
    },
  },
  "hook-script-from-git-root": {
    isSound: true,
    at: "app/notes.txt",
    files: { [HOOKS]: onStart(group('"$(git rev-parse --show-toplevel)/.codex/start.sh"')), ".codex/start.sh": script },
  },
  "hook-with-claude-project-dir": {
    files: { [HOOKS]: onStart(group('"$CLAUDE_PROJECT_DIR"/.codex/start.sh')), ".codex/start.sh": script },
  },
  "hooks-with-version-key": {
    files: { [HOOKS]: JSON.stringify({ version: 1, hooks: { SessionStart: [group("mark zqhook")] } }) },
  },
  "hook-event-in-wrong-case": {
    files: { [HOOKS]: JSON.stringify({ hooks: { sessionStart: [group("mark zqhook")] } }) },
  },
  "hook-without-group": {
    files: { [HOOKS]: onStart({ type: "command", command: "mark zqflat" }, group("mark zqgrouped")) },
  },

  "agent-in-subfolder-with-other-name": {
    isSound: true,
    files: { ".codex/agents/team/review.toml": agent("Code Reviewer", "zqagent") },
  },
  "agent-declared-in-config": {
    isSound: true,
    files: {
      [CONFIG]: '[agents.review]\ndescription = "zqagent"\nconfig_file = "agents/review.toml"\n',
      ".codex/agents/review.toml": 'sandbox_mode = "read-only"\n',
    },
  },
  "agent-without-developer-instructions": {
    files: { ".codex/agents/review.toml": 'name = "review"\ndescription = "zqagent"\ninstructions = "Be brief."\n' },
  },
  "agent-with-unknown-key": { files: { ".codex/agents/review.toml": `${agent("review", "zqagent")}color = "blue"\n` } },
  "agent-as-markdown": { files: { ".codex/agents/review.md": markdown("zqagent") } },
  "rules-as-markdown": { files: { ".codex/rules/style.md": "zqrule\n" } },
};
