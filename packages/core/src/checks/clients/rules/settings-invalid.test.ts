import { error, warning } from "../../../testing/clients.js";
import { hookOn, kit, KIT_SETTINGS, plugin, SETTINGS, SKILL, skill, skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { settingsInvalid } from "./settings-invalid.js";

testRule(settingsInvalid, {
  valid: {
    "what each client takes besides JSON": {
      ".gemini/settings.json": '// Ours\n{ "newKey": "a // b" }',
      "opencode.json": '\ufeff{ /* Ours */ "instructions": [], "username": {env:USER}, }',
      ".codex/config.toml": "new_key = 1",
    },
    "unknown keys": { [SETTINGS]: { tomorrow: 1 } },
    "hooks in a manifest": plugin(hookOn("Stop", "true")),

    "no matcher, a timeout and each type": {
      [SETTINGS]: {
        hooks: {
          Stop: [
            {
              hooks: [
                { type: "command", command: "true", timeout: 5 },
                { type: "http", url: "https://example.com/hook" },
                { type: "mcp_tool", server: "db", tool: "log" },
                { type: "prompt", prompt: "Done?" },
                { type: "agent", prompt: "Done?" },
              ],
            },
          ],
        },
      },
    },
  },
  unaffected: {
    "a project without settings": skill(),
  },
  invalid: {
    "a key below a table's header": [
      { ".codex/config.toml": '[mcp_servers.a]\ncommand = "a"\nmodel = "b"' },
      warning("does nothing"),
    ],
    "a key that Gemini CLI has moved": [
      { ".gemini/settings.json": { contextFileName: "AGENTS.md" } },
      warning("contextFileName"),
    ],
    "an unknown default mode": [
      { ".claude/settings.json": { permissions: { defaultMode: "ask" } } },
      error("defaultMode"),
    ],
    "a value that may be newer than pmf": [{ ".claude/settings.json": { tui: "compact" } }, warning("tui must be")],
    "a key that is lost alone": [
      { ".claude/settings.json": { enabledMcpjsonServers: "all" } },
      warning("must be a list"),
    ],
    "an event outside hooks": [{ ".claude/settings.json": { Stop: [] } }, error("at the top of the file")],
    "TOML that does not parse, once": [
      { ".codex/config.toml": "\nmodel = gpt\n[a" },
      { ...error("Codex does not start"), line: 2 },
    ],
    "a known value in another spelling": [
      { ".codex/config.toml": 'sandbox_mode = "read_only"' },
      { severity: "error", hint: "Write read-only." },
    ],
    "a cap under a table": [
      { ".codex/config.toml": "[features]\nproject_doc_max_bytes = 9" },
      { severity: "error", line: 2 },
    ],
    "a comma that Gemini CLI does not take": [
      { ".gemini/settings.json": '// Ours\n{ "ui": {}, }' },
      { ...error("trailing comma"), line: 2 },
    ],
    "a comment in Copilot's hooks": [{ ".github/hooks/a.json": '// Ours\n{ "hooks": {} }' }, error("a comment")],
    "Cursor's hooks that do not parse": [{ ".cursor/hooks.json": "{" }, warning("ends too early")],
    "an agent that stops OpenCode": [
      { ".opencode/agents/a.md": "---\ncolor: green\n---\n" },
      error("OpenCode does not start"),
    ],
    "a file that OpenCode's configuration needs": [{ "opencode.json": { username: "{file:me.txt}" } }, error("me.txt")],
    "a handler with no group": [
      { ".codex/hooks.json": { hooks: { Stop: [{ type: "command", command: "true" }] } } },
      error("no group"),
    ],
    "a known key of the wrong type": [{ [SETTINGS]: { permissions: { allow: "Read" } } }, "permissions.allow"],
    "a plugin's hooks without their wrapper": [
      plugin({}, { "hooks/hooks.json": hookOn("Stop", "true").hooks }),
      "hooks",
    ],
    "a matcher that is no text": [
      { [SETTINGS]: { hooks: { PreToolUse: [{ matcher: ["Bash"], hooks: [] }] } } },
      "matcher",
    ],
    "a module that is not there": [
      plugin({}, { "hooks/hooks.json": { modules: ["./a.js"] } }),
      "./a.js does not exist",
    ],
    "a handler in a manifest": [plugin(hookOn("Stop", { type: "prompt" })), "prompt is missing"],
    "a handler in front matter": [
      { [SKILL]: skillText("deploy", "", "hooks:\n  Stop:\n    - command: a\n") },
      { file: SKILL },
    ],

    "an install tree without its settings": [kit({ [KIT_SETTINGS]: null }), "does not exist"],
    "a trailing comma": [{ [SETTINGS]: '{\n"a": 1,\n}' }, "a trailing comma at line 2"],
    "a hook outside a group": [
      { [SETTINGS]: { hooks: { Stop: [{ command: "a" }] } } },
      "hooks.Stop[0].hooks is missing",
    ],
    "a command hook without one": [{ "hooks/hooks.json": hookOn("Stop", { type: "command" }) }, "command is missing"],
  },
});
