import { each } from "../../../../engine/rule.js";
import { jsonPlace } from "../../../../parse/json.js";
import { didYouMean, quote } from "../../../../support/words.js";
import { definePackRule, settings } from "../../../packs/scopes.js";
import { MAIN_PARAMETER, TOOLS } from "../facts.js";
import type { Permission } from "../settings.js";

const FORM = /^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/;

/** Why Claude Code passes a rule over, and what to write instead. */
function faultOf({ rule, list }: Permission): [message: string, hint: string] | undefined {
  const [tool = ""] = rule.split("(", 1);
  if (!FORM.test(rule))
    return [
      `${quote(rule)} is no permission rule`,
      `Write Tool, Tool(specifier) or mcp__server__tool.${didYouMean(
        tool,
        TOOLS.filter((name) => name !== tool),
      )}`,
    ];
  if (list === "allow" && tool.includes("*") && !/^mcp__[^*]+__/.test(tool))
    return [
      `${quote(rule)} is ignored in allow, where a glob must start with mcp__SERVER__`,
      "Name each tool or server.",
    ];
  if (tool === "Bash" && /:\*(?!\)$)/.test(rule))
    return [`in ${quote(rule)}, :* is not at the end`, "Use * without the colon inside a command."];
  if (MAIN_PARAMETER.test(rule))
    return [
      `${quote(rule)} is ignored, since it names the tool's main parameter`,
      tool === "WebFetch" ? "Write WebFetch(domain:HOST)." : "Leave the parameter's name and the colon out.",
    ];
  // DEPRECATED_PATTERN has the other tools that take no path any more.
  if (tool === "MultiEdit" && rule !== tool && rule !== "MultiEdit(*)")
    return [`${quote(rule)} is never consulted`, "Use Edit(path), which covers every tool that edits."];
  return undefined;
}

export const permissionFormat = definePackRule({
  code: "PERMISSION_FORMAT",
  severity: "warning",
  summary: "Every permission rule has a form that Claude Code reads.",
  details:
    "The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",
  appliesTo: each(settings, ({ subject, path, file, permissions }) =>
    permissions.map((permission) => ({ subject, path, permission, at: jsonPlace(file, permission.keyPath) })),
  ),
  check: ({ permission, at }) => {
    const [message, hint = ""] = faultOf(permission) ?? [];
    return message === undefined ? [] : [{ item: permission.rule, at, message, hint }];
  },
});
