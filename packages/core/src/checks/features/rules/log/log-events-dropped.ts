import type { Config } from "../../../../engine/config.js";
import { defineRule, Skip } from "../../../../engine/rule.js";
import { readTime } from "../../../../parse/dates.js";
import { parseJson } from "../../../../parse/json.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { uniqueBy } from "../../../../support/lists.js";
import { asText } from "../../../../support/values.js";
import { clip, count, quote } from "../../../../support/words.js";
import { changedRecords, droppedFrom, type Guard } from "../../dropped.js";
import { eventsIn, eventsNotIn, featureOfLog, type LogEvent } from "../../log.js";
import { logPath } from "../../record-paths.js";
import { recordsOf } from "../../records.js";

const EVENTS: Guard<LogEvent> = { pathOf: logPath, featureOf: featureOfLog, itemsIn: eventsIn, notIn: eventsNotIn };

/** A revert takes the last events away and turns the log's own clock back. That has to do where no history can be had. */
function looksReverted(earlier: SourceFile | undefined, later: SourceFile | undefined, config: Config): boolean {
  const [before, after] = [eventsIn(earlier, config), eventsIn(later, config)];
  const updated = readTime(later && parseJson(later).data?.updated_at);
  const isStart = after.every(({ key }, n) => key === before[n]?.key);
  return (
    isStart &&
    updated !== undefined &&
    (updated < (readTime(earlier && parseJson(earlier).data?.updated_at) ?? 0) || updated === after.at(-1)?.time)
  );
}

export const logEventsDropped = defineRule({
  code: "LOG_EVENTS_DROPPED",
  severity: "error",
  layers: ["write", "pr"],
  perCommit: true,
  summary: "A log is only added to.",
  details:
    "Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",
  appliesTo: (context) => changedRecords(EVENTS, context, (base) => recordsOf(base).logPaths()),
  check: (log, context) => {
    const { project, config, host, change } = context;
    const later = project.tree.read(log.path);
    if (later && !parseJson(later).data) return new Skip("the log does not parse");
    const dropped = uniqueBy(droppedFrom(EVENTS, log, context).items, ({ key }) => key);
    const first = dropped[0]?.data;
    if (
      !first ||
      (host.history?.isShallow() && looksReverted(change?.before.tree.readAll(log.oldPaths)[0], later, config))
    )
      return [];
    const example = `${quote(clip(asText(first.summary) ?? asText(first.event_type) ?? "", 60))} of ${asText(first.timestamp) ?? "no date"}`;
    return [
      {
        at: lineIn(log.path),
        message: later
          ? `the log loses ${count(dropped.length, "event")}${dropped.length > 1 ? ", such as" : ":"} ${example}`
          : `the log is deleted with its ${count(dropped.length, "event")}, but the feature stays`,
        hint: "Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides.",
      },
    ];
  },
});
