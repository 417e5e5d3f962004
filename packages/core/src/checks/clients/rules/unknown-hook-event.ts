import { each } from "../../../engine/rule.js";
import { asObject, valueAt } from "../../../support/values.js";
import { didYouMean, quote } from "../../../support/words.js";
import { packSettings } from "../../packs/settings.js";
import { HOOK_EVENTS } from "../claude/facts.js";
import { hookBlocks } from "../claude/hook-blocks.js";
import { defineClientRule } from "../client-rule.js";
import { isCommentKey } from "../documents.js";

export const unknownHookEvent = defineClientRule(["hook"], {
  code: "UNKNOWN_HOOK_EVENT",
  severity: "warning",
  revision: 2,
  summary: "Every hook event is one that its client has.",
  details:
    "A hook on a misspelled event, or on another client's, never runs. If an event of Claude Code is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
  appliesTo: each(hookBlocks, ({ subject, path, data, keyPath, placeOf }) =>
    Object.keys(asObject(valueAt(data, keyPath)))
      // A second wrapper is an error already, and the others stand for comments.
      .filter((name) => name !== "hooks" && name !== "description" && !isCommentKey(name))
      .map((name) => ({ subject, path, name, at: placeOf([...keyPath, name]) })),
  ),
  check: ({ name, at }, { config }) => {
    const known = [...HOOK_EVENTS, ...packSettings(config).claude_code.hook_events];
    const hint = didYouMean(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
    return known.includes(name) ? [] : [{ item: name, at, message: `${quote(name)} is no known hook event`, hint }];
  },
});
