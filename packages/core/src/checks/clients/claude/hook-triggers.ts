// The hooks that Claude Code loads and never triggers.
import { asText } from "../../../support/values.js";
import { listed, quote } from "../../../support/words.js";
import { namesNone } from "../hooks.js";
import { HANDLER_EVENTS, MATCHER_VALUES, TOOL_EVENTS, TOOLS } from "./facts.js";
import type { Handler } from "./settings.js";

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

export function* whyNeverRun({ event, matcher, data }: Handler): Generator<Reason> {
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
  const values = MATCHER_VALUES.get(event);
  if (values && namesNone(asText(matcher), values, /[|,]/))
    yield ["matcher", `the matcher ${quote(matcher)} fits no ${event}`, `Use ${listed(values)}, or no matcher.`];
}
