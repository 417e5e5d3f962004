import { each } from "../../../../engine/rule.js";
import { asObject, valueAt } from "../../../../support/values.js";
import { didYouMean, quote } from "../../../../support/words.js";
import { HOOK_EVENTS } from "../../claude-code.js";
import { hookBlocks } from "../../hook-blocks.js";
import { definePackRule } from "../../scopes.js";
import { packSettings } from "../../settings.js";

export const unknownHookEvent = definePackRule({
  code: "UNKNOWN_HOOK_EVENT",
  severity: "warning",
  summary: "Every hook event is one that Claude Code has.",
  details:
    "A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
  appliesTo: each(hookBlocks, ({ subject, path, data, keyPath, placeOf }) =>
    Object.keys(asObject(valueAt(data, keyPath)))
      // A second wrapper is an error already, and the others stand for comments.
      .filter((name) => !/^(?:hooks$|description$|[_$/#])/.test(name))
      .map((name) => ({ subject, path, name, at: placeOf([...keyPath, name]) })),
  ),
  check: ({ name, at }, { config }) => {
    const known = [...HOOK_EVENTS, ...packSettings(config).claude_code.hook_events];
    const hint = didYouMean(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
    return known.includes(name) ? [] : [{ item: name, at, message: `${quote(name)} is no known hook event`, hint }];
  },
});
