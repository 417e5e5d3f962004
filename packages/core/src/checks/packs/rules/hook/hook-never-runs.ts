import { where } from "../../../../engine/rule.js";
import { asText } from "../../../../support/values.js";
import { listed, quote } from "../../../../support/words.js";
import { HANDLER_EVENTS, HOOK_EVENTS, TOOL_EVENTS, TOOLS } from "../../claude-code.js";
import type { Handler } from "../../claude-settings.js";
import { handlers } from "../../hook-blocks.js";
import { definePackRule } from "../../scopes.js";

type Reason = [key: string, message: string, hint: string];

/** A matcher of only these characters is a list of exact names. Any other is a regular expression. */
const EXACT = /^[\w ,|-]*$/;

function matcherFault(matcher: string): Reason | undefined {
  if (!EXACT.test(matcher)) {
    if (/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(matcher) || /^tool(?:_name)? *==/.test(matcher))
      return [
        "matcher",
        `the matcher ${quote(matcher)} is held against the tool's name alone, and matches none`,
        "Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if.",
      ];
    try {
      RegExp(matcher === "*" ? "" : matcher);
      return undefined;
    } catch {
      return [
        "matcher",
        `the matcher ${quote(matcher)} is no regular expression`,
        "Write names with | between them, or .* for any text.",
      ];
    }
  }
  const names = matcher.split(/[|,]/).map((name) => name.trim());
  for (const name of names) {
    const tool = TOOLS.find((known) => known.toLowerCase() === name.toLowerCase());
    if (tool !== undefined && !names.includes(tool))
      return ["matcher", `the matcher ${quote(name)} matches no tool`, `Letter case counts: write ${tool}.`];
    if (/^mcp__(?!.+__.)/.test(name))
      return [
        "matcher",
        `the matcher ${quote(name)} matches no tool, since a tool's name is matched whole`,
        `Write ${name.replace(/_+$/, "")}__.* for all tools of the server.`,
      ];
  }
  return undefined;
}

function* reasons({ event, matcher, data }: Handler): Generator<Reason> {
  const type = asText(data.type);
  const events = HANDLER_EVENTS.get(type ?? "command");
  if (!events)
    yield ["type", `${quote(type ?? "")} is no known type of hook`, `Use ${listed([...HANDLER_EVENTS.keys()])}.`];
  else if (!events.includes(event))
    yield ["type", `a hook of type ${type ?? ""} does not run on ${event}`, "Use a command, or another event."];
  if (!TOOL_EVENTS.includes(event) && data.if !== undefined)
    yield [
      "if",
      `a hook with an if never runs on ${event}, which has no tool`,
      "Remove the if, and test in the hook itself.",
    ];
  if (Array.isArray(data.args) && /^[\w.-]+ /.test(asText(data.command) ?? ""))
    yield [
      "command",
      "with args there is no shell, so the whole command is taken for one program's name",
      "Move all but the program into args.",
    ];
  const fault = TOOL_EVENTS.includes(event) && matcherFault(matcher);
  if (fault) yield fault;
}

export const hookNeverRuns = definePackRule({
  code: "HOOK_NEVER_RUNS",
  severity: "warning",
  summary: "Every hook can be triggered.",
  details:
    "Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",
  appliesTo: where(handlers, ({ handler }) => HOOK_EVENTS.includes(handler.event)),
  check: ({ handler, placeOf }) =>
    [...reasons(handler)].flatMap(([key, message, hint]) => {
      // A matcher belongs to the group, so it is reported for the first handler alone.
      if (key === "matcher" && handler.keyPath.at(-1) !== 0) return [];
      const at = placeOf([...handler.keyPath.slice(0, key === "matcher" ? -2 : undefined), key]);
      return { item: `${handler.event} ${key} ${key === "matcher" ? handler.matcher : ""}`, at, message, hint };
    }),
});
