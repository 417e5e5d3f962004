import { COPILOT, error, warning } from "../../../testing/clients.js";
import { plugin, skill } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { mcpServerInvalid } from "./mcp-server-invalid.js";

const inProject = (db: object) => ({ ...skill(), ".mcp.json": { mcpServers: { db } } });
const node = (...args: string[]) => ({ mcpServers: { db: { command: "node", args } } });
const SCRIPT = "${CLAUDE_PLUGIN_ROOT}/out/db.js";

testRule(mcpServerInvalid, {
  valid: {
    "a user's own server that Codex is to switch off": { ".codex/config.toml": "[mcp_servers.a]\nenabled = false" },
    "a whole command line, which Cursor splits": { ".cursor/mcp.json": { mcpServers: { a: { command: "npx -y a" } } } },
    "a server that OpenCode only switches off": { "opencode.json": { mcp: { a: { enabled: false } } } },
    "Copilot's own type, where Claude Code is not used": {
      ...COPILOT,
      ".mcp.json": { mcpServers: { a: { type: "local", command: "a" } } },
    },
    "an address that is left to the user": inProject({ type: "http", url: "" }),

    "a remote server": inProject({ type: "http", url: "https://example.com/mcp" }),
    "a package that npx fetches": inProject({ command: "npx", args: ["-y", "@acme/db"] }),
    "a plugin's script and option": plugin(
      { ...node(SCRIPT, "${user_config.key}"), userConfig: { key: {} } },
      { "out/db.js": "" },
    ),
  },
  invalid: {
    "a dot in a table's name": [{ ".codex/config.toml": '[mcp_servers.docs.rs]\ncommand = "a"' }, error("two tables")],
    "a space in one": [{ ".codex/config.toml": '[mcp_servers."our docs"]\ncommand = "a"' }, error("has a space")],
    "servers in Claude Code's settings": [
      { ".claude/settings.json": { mcpServers: { a: { command: "a" } } } },
      error("starts no server"),
    ],
    "a .mcp.json with no .claude beside it": [{ "CLAUDE.md": "", ".mcp.json": "{" }, error("not valid JSON")],
    "a whole command line": [
      { "CLAUDE.md": "", ".mcp.json": { mcpServers: { a: { command: "npx -y a" } } } },
      error("no shell splits"),
    ],
    "another table in Codex": [{ ".codex/config.toml": '[mcp.servers.a]\ncommand = "a"' }, error("under mcp.servers")],
    "another key in VS Code": [
      { ".vscode/mcp.json": { mcpServers: { a: { command: "a" } } } },
      warning("under mcpServers"),
    ],
    "a server without a type": [
      { "opencode.json": { mcp: { a: { command: ["a"] } } } },
      error("OpenCode does not start: "),
    ],
    "another client's missing script": [
      { ".gemini/settings.json": { mcpServers: { a: { command: "node", args: ["a.js"], cwd: "tools" } } } },
      error("tools/a.js does not exist"),
    ],
    "a file that does not parse": [{ ...skill(), ".mcp.json": "{" }, "not valid JSON"],
    "a url without a type": [inProject({ url: "https://example.com" }), "needs a type"],
    "an argument that is an object with a key of JavaScript's own": [
      inProject({ command: "node", args: [{ toString: 1 }] }),
      "args",
    ],
    "a missing script beside a .gitignore with an open bracket and a range that runs backwards": [
      plugin(node(SCRIPT), { ".gitignore": "a[\n[z-a]\nout" }),
      { severity: "warning" },
    ],
    "no command": [inProject({ args: [] }), "command is missing"],
    "a missing script": [plugin(node(SCRIPT)), { severity: "error", item: "out/db.js" }],
    "a script that git ignores": [plugin(node(SCRIPT), { ".gitignore": "out" }), { severity: "warning" }],
    "an option that is not declared": [plugin(node("-e", "${user_config.key}")), "does not declare"],
  },
});
