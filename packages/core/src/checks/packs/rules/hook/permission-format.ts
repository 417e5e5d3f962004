import { each } from "../../../../engine/rule.js";
import { jsonPlace } from "../../../../parse/json.js";
import { quote } from "../../../../support/words.js";
import { PERMISSION_FORM } from "../../claude-code.js";
import { definePackRule, settings } from "../../scopes.js";

export const permissionFormat = definePackRule({
  code: "PERMISSION_FORMAT",
  severity: "warning",
  summary: "Every permission rule has a form that Claude Code reads.",
  details:
    "The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. In a Bash rule, `:*` is valid only at the end.",
  appliesTo: each(settings, ({ subject, path, file, permissions }) =>
    permissions.map(({ rule, keyPath }) => ({ subject, path, rule, at: jsonPlace(file, keyPath) })),
  ),
  check: ({ rule, at }) => {
    if (!PERMISSION_FORM.test(rule))
      return [
        {
          item: rule,
          at,
          message: `${quote(rule)} is no permission rule`,
          hint: "Write Tool, Tool(specifier) or mcp__server__tool.",
        },
      ];
    const isMisplaced = rule.startsWith("Bash(") && /:\*(?!\)$)/.test(rule);
    return isMisplaced
      ? [
          {
            item: rule,
            at,
            message: `in ${quote(rule)}, :* is not at the end`,
            hint: "Use * without the colon inside a command.",
          },
        ]
      : [];
  },
});
