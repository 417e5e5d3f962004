import { hookIn } from "../../../testing/clients.js";
import { hookOn, SETTINGS } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { hookNeverRuns } from "./hook-never-runs.js";

const handler = { type: "command", command: "true" };
const matching = (...matchers: string[]) => ({
  [SETTINGS]: { hooks: { PreToolUse: matchers.map((matcher) => ({ matcher, hooks: [handler, handler] })) } },
});

testRule(hookNeverRuns, {
  valid: {
    "two ways to start": hookIn(".claude/settings.json", "SessionStart", {}, "startup|resume"),
    "names and patterns": matching("", "*", "Edit|Write", "mcp__db__.*", "mcp__db__query", "Tomorrow"),
  },
  invalid: {
    "no way to start": [hookIn(".claude/settings.json", "SessionStart", {}, "start"), "fits no SessionStart"],
    "two sources in Gemini CLI": [hookIn(".gemini/settings.json", "SessionStart", {}, "startup|resume"), "no source"],
    "Claude Code's tool in Gemini CLI": [
      hookIn(".gemini/settings.json", "BeforeTool", {}, "Bash"),
      "Claude Code's tools",
    ],
    "seconds for milliseconds": [
      hookIn(".gemini/settings.json", "AfterAgent", { timeout: 30 }),
      { hint: "Write 30000." },
    ],
    "a tool in lower case, once for its group": [matching("bash"), { hint: "Letter case counts: write Bash." }],
    "a server without its tools": [matching("mcp__db"), "matched whole"],
    "a permission rule as a matcher": [matching("Bash(git *)"), "name alone"],
    "a broken pattern": [matching("*.ts"), "no regular expression"],
    "an if without a tool": [{ [SETTINGS]: hookOn("Stop", { ...handler, if: "Bash(ls)" }) }, "has no tool"],
    "a type that the event lacks": [
      { [SETTINGS]: hookOn("SessionStart", { type: "prompt", prompt: "a" }) },
      "does not run on",
    ],
    "arguments in the command beside args": [
      { [SETTINGS]: hookOn("Stop", { ...handler, command: "node a.js", args: [] }) },
      "no shell",
    ],
  },
});
