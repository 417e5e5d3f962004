import { where } from "../../../engine/rule.js";
import { HOOK_EVENTS } from "../claude/facts.js";
import { handlers } from "../claude/hook-blocks.js";
import { whyNeverRun } from "../claude/hook-triggers.js";
import { defineClientRule } from "../client-rule.js";

export const hookNeverRuns = defineClientRule(["hook"], {
  code: "HOOK_NEVER_RUNS",
  severity: "warning",
  revision: 2,
  summary: "Every hook can be triggered.",
  details:
    "A client loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`, another client's name for it) or no way in which a session starts or ends, a type that the client or the event does not support, an `if` on an event without a tool, a `command` with arguments in it beside `args`, and in Gemini CLI a timeout that was meant as seconds.",
  appliesTo: where(handlers, ({ handler }) => HOOK_EVENTS.includes(handler.event)),
  check: ({ handler, placeOf }) =>
    [...whyNeverRun(handler)].flatMap(([key, message, hint]) => {
      // A matcher belongs to the group, so it is reported for the first handler alone.
      if (key === "matcher" && handler.keyPath.at(-1) !== 0) return [];
      const at = placeOf([...handler.keyPath.slice(0, key === "matcher" ? -2 : undefined), key]);
      return { item: `${handler.event} ${key} ${key === "matcher" ? handler.matcher : ""}`, at, message, hint };
    }),
});
