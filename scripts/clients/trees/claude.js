/** @import { Content } from "../tree.js" */

export const clients = ["claude"];

const AT = "src/api/users.ts";
const json = JSON.stringify;
/** @param {string} head @param {string} [body] */
const page = (head, body = "Do the work.") => `---\n${head}\n---\n${body}\n`;
/** @param {string} head */
const rule = (head) => page(head, "Validate input. zqrule");
/** @param {string} command @param {string | string[]} [matcher] */
const group = (command, matcher) => ({ matcher, hooks: [{ type: "command", command }] });
/** @param {string} command @param {string} [matcher] */
const onStart = (command, matcher) => ({ hooks: { SessionStart: [group(command, matcher)] } });
/** @param {object} value */
const settings = (value) => ({ ".claude/settings.json": json(value) });
/** @param {object} manifest */
const plugin = (manifest) => ({ ".claude-plugin/plugin.json": json({ name: "kit", ...manifest }) });
/** @param {Record<string, Content>} files */
const sound = (files) => ({ isSound: true, files });
/** @param {string} tools */
const agentWith = (tools) => ({
  ".claude/agents/reviewer.md": page(`name: reviewer\ndescription: Reviews code.\ntools: ${tools}`, "Review. zqbody"),
});

const AGENT = page("name: reviewer\ndescription: Reviews code. zqagent");
const COMMAND = page("description: Ships a release. zqcommand");
const HOOK = onStart("mark zqhook");
const SERVERS = { docs: { command: "mark", args: ["zqserver"] } };
const STYLE = "Use tabs. zqstyle\n";

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "instructions-in-every-place": {
    at: AT,
    ...sound({
      "CLAUDE.md": "Run the tests. zqroot\n",
      ".claude/CLAUDE.md": "Keep commits small. zqdot\n",
      "CLAUDE.local.md": "Use port 4000. zqlocal\n",
      "src/CLAUDE.md": "No default exports. zqnested\n",
    }),
  },
  "agents-md-without-claude-md": {
    at: AT,
    ...sound({
      "AGENTS.md": "Run the tests. zqroot\n",
      ".claude/AGENTS.md": STYLE,
      "src/AGENTS.md": "Be brief. zqnested\n",
    }),
  },
  "agents-md-imported": sound({ "CLAUDE.md": "@AGENTS.md\n", "AGENTS.md": STYLE }),
  "agents-md-only-mentioned": { files: { "CLAUDE.md": "See AGENTS.md.\n", "AGENTS.md": STYLE } },
  "agents-md-beside-local": { files: { "CLAUDE.local.md": "Use port 4000. zqlocal\n", "AGENTS.md": STYLE } },
  "nested-agents-md-under-claude-md": {
    at: AT,
    files: { "CLAUDE.md": "@AGENTS.md\n", "AGENTS.md": "Run the tests. zqroot\n", "src/AGENTS.md": STYLE },
  },
  "lower-case-claude-md": { files: { "claude.md": STYLE } },
  "local-in-dot-claude": { files: { ".claude/CLAUDE.local.md": STYLE } },

  "import-of-markdown-before-comma": sound({
    "CLAUDE.md": "Follow @docs/style.md, then run the scripts in @package.json\n",
    "docs/style.md": STYLE,
    "package.json": json({ name: "zqpackage" }),
  }),
  "import-of-json-before-full-stop": {
    files: { "CLAUDE.md": "The scripts are in @package.json.\n", "package.json": json({ name: "zqpackage" }) },
  },
  "import-in-rule": sound({ ".claude/rules/style.md": "@../../docs/style.md\n", "docs/style.md": STYLE }),
  "import-from-dot-claude": { files: { ".claude/CLAUDE.md": "@docs/style.md\n", "docs/style.md": STYLE } },
  "import-of-folder": { files: { "CLAUDE.md": "@docs/guides/\n", "docs/guides/style.md": STYLE } },
  "import-of-mdc": { files: { "CLAUDE.md": "@docs/style.mdc\n", "docs/style.mdc": STYLE } },
  "import-in-parentheses": { files: { "CLAUDE.md": "Keep to the style (@docs/style.md).\n", "docs/style.md": STYLE } },
  "import-at-fifth-hop": {
    files: {
      "CLAUDE.md": "@a.md\n",
      "a.md": "@b.md\n",
      "b.md": "@c.md\n",
      "c.md": "@d.md\n",
      "d.md": "zqfourth @e.md\n",
      "e.md": STYLE,
    },
  },

  "rule-paths-in-many-forms": {
    at: AT,
    ...sound({
      ".claude/rules/comma.md": page("paths: lib/**, src/**", "Log errors. zqcomma"),
      ".claude/rules/name.md": page('paths: ["*.ts"]', "Avoid any. zqname"),
      ".claude/rules/slash.md": page('paths: ["/src/**"]', "Use tabs. zqslash"),
      ".claude/rules/unquoted.md": page("paths: **/*.{ts,tsx}", "Export types. zqunquoted"),
    }),
  },
  "rule-in-subfolder-with-bom": {
    at: AT,
    ...sound({ ".claude/rules/backend/api.md": `\uFEFF${rule('paths: ["src/**"]')}` }),
  },
  "rule-path-with-dot-slash": { at: AT, files: { ".claude/rules/api.md": rule('paths: ["./src/**/*.ts"]') } },
  "rule-with-globs-key": { files: { ".claude/rules/api.md": rule('globs: "src/**"'), [AT]: "export {};\n" } },
  "rule-after-blank-line": {
    files: { ".claude/rules/api.md": `\n${rule('paths: ["src/**"]')}`, [AT]: "export {};\n" },
  },
  "rule-as-mdc": { files: { ".claude/rules/style.mdc": STYLE } },

  "agent-in-subfolder-with-bom": sound({ ".claude/agents/team/review.md": `\uFEFF${AGENT}` }),
  "agent-tools-with-spaces": { starts: "reviewer", ...sound(agentWith("Read Grep")) },
  "agent-tools-in-lower-case": { starts: "reviewer", files: agentWith("read, grep") },
  "agent-as-yaml": {
    files: { ".claude/agents/reviewer.yaml": "name: reviewer\ndescription: Reviews code. zqagent\n" },
  },
  "agent-after-blank-line": { files: { ".claude/agents/reviewer.md": `\n${AGENT}` } },
  "agent-without-name": { files: { ".claude/agents/reviewer.md": page("description: Reviews code. zqagent") } },

  "command-without-front-matter": sound({ ".claude/commands/git/ship.md": "Ship a release. zqcommand\n" }),
  "command-in-singular-folder": { files: { ".claude/command/ship.md": COMMAND } },
  "command-as-toml": {
    files: { ".claude/commands/ship.toml": 'description = "Ships. zqcommand"\nprompt = "Ship."\n' },
  },

  "plugin-commands-folder-with-skill": sound({
    ...plugin({ commands: ["./tasks"] }),
    "tasks/ship.md": COMMAND,
    "tasks/review/SKILL.md": page("name: review\ndescription: Reviews code. zqskill"),
  }),
  "plugin-hooks-named-in-manifest": sound({ ...plugin({ hooks: "./hooks.json" }), "hooks.json": json(HOOK) }),
  "plugin-hooks-outside-folder": { files: { ...plugin({}), "hooks.json": json(HOOK) } },
  "plugin-path-without-dot-slash": { files: { ...plugin({ commands: "tasks" }), "tasks/ship.md": COMMAND } },

  "settings-with-bom": sound({ ".claude/settings.json": `\uFEFF${json(HOOK)}` }),
  "settings-with-manual-mode": sound(settings({ ...HOOK, permissions: { defaultMode: "manual" } })),
  "settings-with-number-in-env": sound(settings({ ...HOOK, env: { PORT: 4000 } })),
  "settings-with-unknown-mode": { files: settings({ ...HOOK, permissions: { defaultMode: "ask" } }) },
  "settings-with-comment": { files: { ".claude/settings.json": `// Shared settings\n${json(HOOK)}` } },
  "settings-with-servers": { files: settings({ mcpServers: SERVERS }) },
  "settings-with-event-at-top": { files: settings(HOOK.hooks) },

  "hook-matchers-with-commas": sound(
    settings({
      hooks: {
        SessionStart: [group("mark zqstart", "startup, resume")],
        PreToolUse: [group("mark zqread", "Edit,Read")],
      },
    }),
  ),
  "hook-with-crlf-through-node": sound({
    ...settings(onStart("node .claude/hooks/start.cjs")),
    ".claude/hooks/start.cjs": '#!/usr/bin/env node\r\nrequire("node:child_process").execSync("mark zqhook");\r\n',
  }),
  "hook-with-plugin-root-fallback": sound({
    ...settings(onStart("${CLAUDE_PLUGIN_ROOT:-.}/scripts/start.sh")),
    "scripts/start.sh": { executable: "#!/bin/sh\nmark zqhook\n" },
  }),
  "hook-with-crlf-run-directly": {
    files: {
      ...settings(onStart(".claude/hooks/start.sh")),
      ".claude/hooks/start.sh": { executable: "#!/bin/sh\r\nmark zqhook\r\n" },
    },
  },
  "hook-with-plugin-root-in-project": {
    files: {
      ...settings(onStart("${CLAUDE_PLUGIN_ROOT}/scripts/start.sh")),
      "scripts/start.sh": { executable: "#!/bin/sh\nmark zqhook\n" },
    },
  },
  "hook-matcher-that-is-no-source": { files: settings(onStart("mark zqhook", "start")) },
  "bad-stop-hook-loses-itself": {
    files: settings({ hooks: { ...HOOK.hooks, Stop: [{ type: "command", command: "mark zqstop" }] } }),
  },
  "bad-pre-tool-hook-loses-file": {
    files: settings({ hooks: { ...HOOK.hooks, PreToolUse: [group("mark zqread", ["Read"])] } }),
  },
  "hooks-in-own-file": { files: { ".claude/hooks/hooks.json": json(HOOK) } },

  "mcp-with-bom": sound({ ".mcp.json": `\uFEFF${json({ mcpServers: SERVERS })}` }),
  "mcp-with-servers-key": { files: { ".mcp.json": json({ servers: SERVERS }), "CLAUDE.md": "Use the docs server.\n" } },
  "mcp-in-dot-claude": { files: { ".claude/mcp.json": json({ mcpServers: SERVERS }) } },
  "mcp-with-comment": {
    files: {
      ".mcp.json": `// Shared servers\n${json({ mcpServers: SERVERS })}`,
      "CLAUDE.md": "Use the docs server.\n",
    },
  },
};
