import { each } from "../../../../engine/rule.js";
import { jsonPlace } from "../../../../parse/json.js";
import { didYouMean, quote } from "../../../../support/words.js";
import { HOOK_EVENTS } from "../../claude-code.js";
import { definePackRule, settings } from "../../scopes.js";
import { packSettings } from "../../settings.js";

export const unknownHookEvent = definePackRule({
  code: "UNKNOWN_HOOK_EVENT",
  severity: "warning",
  summary: "Every hook event is one that Claude Code has.",
  details:
    "A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
  appliesTo: each(settings, ({ subject, path, file, events }) =>
    events.map(({ name, keyPath }) => ({ subject, path, name, at: jsonPlace(file, keyPath) })),
  ),
  check: ({ name, at }, { config }) => {
    const known = [...HOOK_EVENTS, ...packSettings(config).claude_code.hook_events];
    const hint = didYouMean(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
    return known.includes(name) ? [] : [{ item: name, at, message: `${quote(name)} is no known hook event`, hint }];
  },
});
