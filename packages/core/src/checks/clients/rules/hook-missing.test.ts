import { error, hookIn, warning } from "../../../testing/clients.js";
import { hookOn, kit, KIT_SETTINGS, KIT_SKILL, SETTINGS } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { hookMissing } from "./hook-missing.js";

const inPlugin = (handler: string | object) => ({ "hooks/hooks.json": hookOn("Stop", handler) });
const inProject = (command: string) => ({ [SETTINGS]: hookOn("Stop", command) });

testRule(hookMissing, {
  valid: {
    "a Cursor hook from either folder": {
      ".cursor/hooks.json": { hooks: { stop: [{ command: "sh hooks/a.sh" }] } },
      ".cursor/hooks/a.sh": "",
    },
    "a script beside its hooks file, where no manifest says what the root is": {
      ...inPlugin("python ${CLAUDE_PLUGIN_ROOT}/a.py"),
      "hooks/a.py": "",
    },

    "a folder that a subshell or a pipe enters": { ...inProject("(cd a && ls); cd b | cat; bash c.sh"), "c.sh": "" },
    PowerShell: {
      [SETTINGS]: hookOn("Stop", {
        type: "command",
        shell: "powershell",
        command: '& "$env:CLAUDE_PROJECT_DIR\\a.ps1"',
      }),
      "a.ps1": "",
    },

    "a runner that changes folder": {
      ...inProject(
        'uv run --directory sub a.py; uv --directory="$CLAUDE_PROJECT_DIR/sub" run a.py; bun --cwd $X b.ts; pushd sub && python a.py',
      ),
      "sub/a.py": "",
    },
    "a quoted path with spaces": {
      ...inPlugin('X=1 bash "${CLAUDE_PLUGIN_ROOT}/my hooks/a.sh" arg'),
      "my hooks/a.sh": "",
    },
    "a renamed hook": kit(),
    "a script that is tested for": inProject("[ -f scripts/a.sh ] && bash scripts/a.sh || true"),
  },
  unaffected: {
    "the home folder and PATH": inProject(
      "~/bin/a.sh; prettier --write a.js | /usr/bin/tee b.sh > logs/c.sh; npx eslint d.js",
    ),
    "inline code": inProject('python3 -c "import a.py"; node -e "b.js"'),
    "what only the shell knows": inProject(
      'echo "$(basename $(pwd) 2>/dev/null || echo "x")"; $TOOLS/a.sh; cd "$DIR" && ./b.sh',
    ),
    "what the project installs": inProject("node_modules/.bin/lint"),
    "the user's project, from a plugin": inPlugin("$CLAUDE_PROJECT_DIR/a.sh"),
  },
  invalid: {
    "an OpenCode plugin": [{ "opencode.json": { plugin: ["a-package", "./a.js"] } }, error("a.js")],
    "a Codex hook": [
      hookIn(".codex/hooks.json", "Stop", { command: 'sh "$(git rev-parse --show-toplevel)/a.sh"' }),
      error("a.sh"),
    ],
    "a Gemini hook": [
      hookIn(".gemini/settings.json", "AfterAgent", { command: "sh $GEMINI_PROJECT_DIR/a.sh" }),
      error("a.sh"),
    ],
    "a Copilot hook": [
      { ".github/hooks/a.json": { hooks: { agentStop: [{ bash: "./a.sh", cwd: "tools" }] } } },
      error("tools/a.sh"),
    ],
    "a Cursor hook": [{ ".cursor/hooks.json": { hooks: { stop: [{ command: "./a.sh" }] } } }, warning("a.sh")],
    "a script in a condition, a loop and a substitution": [
      inProject("if python3 a.py; then while ./b.sh; do x=$(node c.js); done; fi"),
      "a.py",
      "b.sh",
      "c.js",
    ],
    "a script behind runners": [
      inProject("timeout -k 1 5 env A=1 poetry run python a.py; npx -y tsx b.ts; uv run --with c.py d.py"),
      "a.py",
      "b.ts",
      "d.py",
    ],
    "a preload and the script after it": [inProject("node -r ./a.js --import tsx b.js"), "a.js", "b.js"],
    "a path through a variable of the line": [
      inProject('D="${CLAUDE_PROJECT_DIR:-.}/tools"; sh "$D/a.sh"'),
      "tools/a.sh",
    ],

    "a script outside the runner's folder": [{ ...inProject("uv run --directory sub a.py"), "a.py": "" }, "sub/a.py"],
    "a quoted path with spaces": [
      inPlugin('X=1 bash "${CLAUDE_PLUGIN_ROOT}/my hooks/a.sh" arg'),
      { message: "the hook my hooks/a.sh does not exist", line: 8 },
    ],
    "a script in args": [
      inPlugin({ type: "command", command: "node", args: ["${CLAUDE_PLUGIN_ROOT}/my hooks/a.js"] }),
      "my hooks/a.js",
    ],
    "each command of a chain": [
      inProject('"$CLAUDE_PROJECT_DIR"/.claude/hooks/a.sh && uv run python -X utf8 b.py; sh -c "./c.sh"'),
      ".claude/hooks/a.sh",
      "b.py",
      "c.sh",
    ],
    "hooks inside plugin.json": [
      { ".claude-plugin/plugin.json": { name: "ops", ...hookOn("Stop", "${CLAUDE_PLUGIN_ROOT}/a.sh") } },
      "a.sh",
    ],
    "a hooks file that plugin.json names": [
      { ".claude-plugin/plugin.json": { name: "ops", hooks: "./gone.json" } },
      "gone.json",
    ],
    "a deleted hook, wherever it is named": [
      kit({ "install/shared/hooks/shipkit-start.py": null }),
      { file: "cli/src/init.js" },
      { file: KIT_SETTINGS },
      { file: "installers/install.py" },
    ],
    "one that a skill names": [kit({ [KIT_SKILL]: "`.claude/hooks/start.py` and `.claude/hooks/stop.py`" }), "stop.py"],
    "one that the configuration requires": [
      { files: kit(), config: "layouts: [{ name: shipkit, required_hooks: [stop.py] }]" },
      { file: ".pmf.yml" },
    ],
  },
  skipped: {
    "a command that is no valid shell": [inProject("if a.sh; then"), "not valid shell"],
    "a command past the limit": [inProject("(".repeat(1_000_000)), "limit of 20000"],
    "broken settings": [{ [SETTINGS]: "{" }, "not valid"],
  },
});
