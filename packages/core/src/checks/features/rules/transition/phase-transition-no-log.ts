import { type Context, defineRule } from "../../../../engine/rule.js";
import { folderOf, nameOf } from "../../../../parse/paths.js";
import { eventsOf, type LogEvent } from "../../log.js";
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

function hasFreshEvent(move: Transition, context: Context): boolean {
  const { project, config, host, change } = context;
  const timesIn = (events: readonly LogEvent[]): number[] =>
    events.flatMap(({ isRetroactive, type, phase = move.to, time }) =>
      !isRetroactive && VOUCHING_TYPES.has(type) && phase === move.to ? (time ?? []) : [],
    );
  const times = timesIn(eventsOf(project, move.subject));
  const { authored = host.now, committed = host.now, trustsAddedEvents = false } = change?.replay ?? {};
  const [from, until] = [
    Math.min(authored, committed) - featureSettings(config).freshness_minutes * MINUTE,
    committed + CLOCK_SKEW,
  ];
  return (
    times.some((time) => time >= from && time <= until) ||
    (trustsAddedEvents && times.length > timesIn(earlierEvents(move, context)).length)
  );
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
  details: `A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...VOUCHING_TYPES].join(", ")}. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,
  appliesTo: transitions,
  prepare: (moves, { project, config }) =>
    void project.tree.readAll(moves.map(({ subject }) => logPath(config, subject))),
  check: (move, context) => {
    const latest = latestOf(move, context);
    if (!latest || hasFreshEvent(move, context) || isRepaired(move, latest.subject, context)) return [];
    const log = logPath(context.config, latest.subject);
    const command = `pmf log --feature ${latest.subject} --event-type phase_transition --phase ${move.to} --summary TEXT`;
    const hint = context.change?.replay
      ? `In a new commit, record it: ${command} --retroactive --retroactive-reason TEXT`
      : `Stage the log after pmf advance, or after ${command}`;
    return [
      {
        item: move.to,
        at: latest.phasePlace,
        message: `${describeMove(move)}, but ${log} has no fresh event for it`,
        hint,
      },
    ];
  },
});
