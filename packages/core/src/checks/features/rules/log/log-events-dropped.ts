import type { Project } from "../../../../engine/project.js";
import { type Context, defineRule, Skip, type Target } from "../../../../engine/rule.js";
import { readTime } from "../../../../parse/dates.js";
import { parseJson } from "../../../../parse/json.js";
import { folderOf, nameOf } from "../../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { unique, uniqueBy } from "../../../../support/lists.js";
import { memo } from "../../../../support/memo.js";
import { asText } from "../../../../support/values.js";
import { clip, count, quote } from "../../../../support/words.js";
import { eventsIn, eventsNotIn, featureOfLog, type LogEvent } from "../../log.js";
import { logPath, statePath } from "../../record-paths.js";
import { recordsOf } from "../../records.js";
import { featureSettings } from "../../settings.js";

interface ChangedLog extends Target {
  readonly oldPath: string;
}

const sidesIn = memo(
  ({ host, project, config }: Context) =>
    host.history?.mergedSides(project.tree, featureSettings(config).paths.logs) ?? [],
);
const revertedIn = memo(
  ({ host, change, project }: Context) => (change && host.history?.revertedIn(change.before.tree, project.tree)) ?? [],
);

/** The log of a feature that stays, under the name that the feature has now or had before. Undefined when both are gone. */
function successorIn(project: Project, name: string, newPathOf: (path: string) => string): string | undefined {
  const state = newPathOf(statePath(project.config, name));
  const paths = [nameOf(folderOf(state)), name].map((one) => logPath(project.config, one));
  return paths.find((path) => project.tree.hasFile(path)) ?? (project.tree.hasFile(state) ? paths[0] : undefined);
}

function changedLogs(context: Context): ChangedLog[] {
  const { project, change, changed } = context;
  if (!change) return [];
  const idIn = ({ tree }: Project, path: string): string | undefined => tree.source.entries.get(path)?.id;
  const paths = unique([
    ...recordsOf(change.before)
      .logPaths()
      .filter((path) => changed.includes(path) && (idIn(project, path) ?? "") !== idIn(change.before, path)),
    // A merge that keeps our side of a log changes nothing, and still drops the other side's events.
    ...(recordsOf(project).featureNames().length > 0 ? sidesIn(context) : []).flatMap((side) =>
      side.paths.filter((path) => path.endsWith(".log.json")),
    ),
  ]);
  change.before.tree.readAll(paths);
  return paths.flatMap((oldPath) => {
    const path = project.tree.hasFile(oldPath)
      ? oldPath
      : successorIn(project, featureOfLog(oldPath), (old) => change.renames.newPathOf(old));
    return path === undefined ? [] : { subject: featureOfLog(path), path, oldPath };
  });
}

/** A revert takes the last events away and turns the log's own clock back. That has to do where no commit message can be had. */
function looksReverted(
  earlier: SourceFile | undefined,
  later: SourceFile | undefined,
  before: readonly LogEvent[],
  after: readonly LogEvent[],
): boolean {
  const updated = readTime(later && parseJson(later).data?.updated_at);
  const isStart = after.every(({ key }, n) => key === before[n]?.key);
  return (
    isStart &&
    updated !== undefined &&
    (updated < (readTime(earlier && parseJson(earlier).data?.updated_at) ?? 0) || updated === after.at(-1)?.time)
  );
}

function droppedEvents({ path, oldPath }: ChangedLog, context: Context): LogEvent[] {
  const { project, config, host, change } = context;
  const [earlier, later] = [change?.before.tree.read(oldPath), project.tree.read(path)];
  const [before, after] = [eventsIn(earlier, config), eventsIn(later, config)];
  const at = (commit: string | undefined): LogEvent[] =>
    eventsIn(commit === undefined ? undefined : host.history?.fileAt(commit, oldPath), config);
  const merged = sidesIn(context).filter(({ paths }) => paths.includes(oldPath));
  const lost = [before, ...merged.map(({ commit, fork }) => eventsNotIn(at(commit), at(fork)))].flatMap((events) =>
    eventsNotIn(events, after),
  );
  if (lost.length === 0) return [];
  const reverted = revertedIn(context);
  if (reverted.includes(undefined) || (host.history?.isShallow() && looksReverted(earlier, later, before, after)))
    return [];
  const end = change?.replay;
  const atEnd = end && successorIn(end.end, featureOfLog(path), (old) => end.renamesToEnd.newPathOf(old));
  if (end && atEnd === undefined) return [];
  const excused = [
    ...reverted.flatMap((commit) => eventsNotIn(at(commit), at(`${commit ?? ""}^`))),
    // A side that took an event out was judged for that when it did.
    ...merged.flatMap(({ commit, fork }) => eventsNotIn(at(fork), at(commit))),
    ...(end && atEnd !== undefined ? eventsNotIn(eventsIn(end.end.tree.read(atEnd), config), after) : []),
  ];
  return eventsNotIn(
    uniqueBy(lost, ({ key }) => key),
    excused,
  );
}

export const logEventsDropped = defineRule({
  code: "LOG_EVENTS_DROPPED",
  severity: "error",
  layers: ["write", "pr"],
  perCommit: true,
  summary: "A log is only added to.",
  details:
    "Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",
  appliesTo: changedLogs,
  check: (log, context) => {
    const later = context.project.tree.read(log.path);
    if (later && !parseJson(later).data) return new Skip("the log does not parse");
    const dropped = droppedEvents(log, context);
    const first = dropped[0]?.data;
    if (!first) return [];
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
