import { type Context, defineRule } from "../../../../engine/rule.js";
import { folderOf, nameOf } from "../../../../parse/paths.js";
import { count } from "../../../../support/words.js";
import { eventsNotIn, eventsOf, type LogEvent } from "../../log.js";
import { logPath } from "../../record-paths.js";
import { featureSettings } from "../../settings.js";
import { describeMove, latestOf, type Transition, transitions } from "../../transitions.js";

const MINUTE = 60_000;
const CLOCK_SKEW = 5 * MINUTE;
const VOUCHING_TYPES = new Set([
  "phase_started",
  "phase_approved",
  "phase_transition",
  "phase_completed",
  "tier_closure",
  "harness_closure",
  "runtime_verification",
  "implementation_checkpoint",
  "test_run",
  "merge_recorded",
  "docs_published",
]);

/** The feature's events before the change. */
function earlierEvents({ path }: Transition, { change }: Context): LogEvent[] {
  return change ? eventsOf(change.before, nameOf(folderOf(change.renames.oldPathOf(path)))) : [];
}

const vouchesFor = ({ isRetroactive, type, phase, time }: LogEvent, to: string): boolean =>
  !isRetroactive && VOUCHING_TYPES.has(type) && (phase ?? to) === to && time !== undefined;

/** Whether the change adds the event, logged when the phase began, and slips it in behind no later one. */
function wasLoggedAtTheTime(event: LogEvent, events: readonly LogEvent[], move: Transition, context: Context): boolean {
  const { time = 0 } = event;
  const earlier = earlierEvents(move, context);
  const added = eventsNotIn(events, earlier);
  // A merge may put a teammate's later event behind it, but not a later phase change.
  const mustPrecede = [
    ...events.slice(0, events.indexOf(event)).filter((other) => !added.includes(other)),
    ...earlier.filter(({ type }) => type.startsWith("phase_")),
  ];
  const starts = move.feature.startsOf(move.to);
  return (
    added.includes(event) &&
    mustPrecede.every((other) => (other.time ?? 0) <= time) &&
    starts.some((start) => Math.abs(time - start) <= featureSettings(context.config).freshness_minutes * MINUTE)
  );
}

function duration(milliseconds: number): string {
  const minutes = Math.round(milliseconds / MINUTE);
  if (minutes < 120) return count(minutes, "minute");
  return minutes < 48 * 60 ? count(Math.round(minutes / 60), "hour") : count(Math.round(minutes / 1440), "day");
}

/** Why no event vouches for the move, as the end of a sentence. Undefined when one does. */
function whyNotFresh(move: Transition, context: Context): string | undefined {
  const { project, config, host, change } = context;
  const events = eventsOf(project, move.subject);
  const candidates = events.filter((event) => vouchesFor(event, move.to));
  const { authored = host.now, committed = host.now, trustsAddedEvents = false } = change?.replay ?? {};
  const made = Math.min(authored, committed);
  const isFresh = (event: LogEvent): boolean =>
    (event.time ?? 0) <= committed + CLOCK_SKEW &&
    ((event.time ?? 0) >= made - featureSettings(config).freshness_minutes * MINUTE ||
      (trustsAddedEvents && eventsNotIn(candidates, earlierEvents(move, context)).includes(event)) ||
      wasLoggedAtTheTime(event, events, move, context));
  if (candidates.some(isFresh)) return undefined;
  const latest = candidates.reduce((time, event) => Math.max(time, event.time ?? 0), -Infinity);
  if (candidates.length === 0) return "no event of a phase change names that phase";
  return latest > committed
    ? `its latest is ${duration(latest - committed)} in the future`
    : `its latest is ${duration(made - latest)} old, and was not logged with this change when the phase began`;
}

/** Only an event that was logged since counts: an old one was about an earlier visit to the phase. */
function isRepaired(move: Transition, latestName: string, context: Context): boolean {
  const end = context.change?.replay?.end;
  const repairsIn = (events: readonly LogEvent[]): number =>
    events.filter(
      ({ isRetroactive, retroactiveReason, phase }) => isRetroactive && retroactiveReason && phase === move.to,
    ).length;
  return end !== undefined && repairsIn(eventsOf(end, latestName)) > repairsIn(earlierEvents(move, context));
}

export const phaseTransitionNoLog = defineRule({
  code: "PHASE_TRANSITION_NO_LOG",
  severity: "error",
  layers: ["write"],
  perCommit: true,
  summary: "A phase change comes with a fresh event in the feature's log.",
  details: `A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...VOUCHING_TYPES].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,
  appliesTo: transitions,
  prepare: (moves, { project, config }) =>
    void project.tree.readAll(moves.map(({ subject }) => logPath(config, subject))),
  check: (move, context) => {
    const latest = latestOf(move, context);
    const why = whyNotFresh(move, context);
    if (!latest || why === undefined || isRepaired(move, latest.subject, context)) return [];
    const log = logPath(context.config, latest.subject);
    const command = `pmf log --feature ${latest.subject} --event-type phase_transition --phase ${move.to} --summary TEXT`;
    const hint = context.change?.replay
      ? `In a new commit, record it: ${command} --retroactive --retroactive-reason TEXT`
      : `Stage the log after pmf advance, or after ${command}`;
    return [
      {
        item: move.to,
        at: latest.phasePlace,
        message: `${describeMove(move)}, but ${log} has no fresh event for it: ${why}`,
        hint,
      },
    ];
  },
});
