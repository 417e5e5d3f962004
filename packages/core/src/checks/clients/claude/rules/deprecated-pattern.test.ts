import { SETTINGS, SKILL, skill, skillText } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { deprecatedPattern } from "./deprecated-pattern.js";

testRule(deprecatedPattern, {
  valid: {
    "today's forms": skill(
      "$ARGUMENTS[0], Edit(src/**), MCP servers in .claude.json, npm i -g @anthropic-ai/claude-code, w.Write(data)",
    ),
  },
  invalid: {
    "each pattern once for a file": [
      skill("$ARGUMENTS.0 $ARGUMENTS.1\nallowedTools in .claude.json\nfrom claude_code_sdk import a"),
      { line: 5 },
      "options in .claude.json",
      "SDK",
    ],
    settings: [
      { [SETTINGS]: { includeCoAuthoredBy: false, permissions: { allow: ["Write(src/**)", "Glob(*.md)"] } } },
      "includeCoAuthoredBy",
      { line: 5 },
    ],
    "allowed-tools": [{ [SKILL]: skillText("deploy", "", "allowed-tools: Read, Write(docs/**)\n") }, "a path rule"],
    "a configured pattern": [
      {
        files: skill("old-tool"),
        config: "claude_code: { deprecated: [{ pattern: old-tool, hint: Use the new one. }] }",
      },
      { hint: "Use the new one." },
    ],
  },
});
