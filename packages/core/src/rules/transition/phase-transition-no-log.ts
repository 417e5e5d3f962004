import { type Context, defineRule } from "../../engine/rule.js";
import { eventsOf, type LogEvent } from "../../model/log.js";
import { logPath } from "../../model/record-paths.js";
import { folderOf, nameOf } from "../../read/paths.js";
import { describeMove, latestOf, type Transition, transitions } from "../transitions.js";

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

function hasFreshEvent({ subject, path, to }: Transition, { project, config, world, change }: Context): boolean {
  const vouches = ({ isRetroactive, type, phase = to }: LogEvent): boolean =>
    !isRetroactive && VOUCHING_TYPES.has(type) && phase === to;
  const events = eventsOf(project, subject).filter(vouches);
  const { authored = world.now, committed = world.now, trustsAddedEvents } = change?.replay ?? {};
  const [from, until] = [Math.min(authored, committed) - config.freshness_minutes * MINUTE, committed + CLOCK_SKEW];
  if (events.some(({ time }) => time !== undefined && time >= from && time <= until)) return true;
  if (!change || !trustsAddedEvents) return false;
  return (
    events.length > eventsOf(change.before, nameOf(folderOf(change.renames.oldPathOf(path)))).filter(vouches).length
  );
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
    if (!latest || hasFreshEvent(move, context)) return [];
    const end = context.change?.replay?.end;
    if (
      end &&
      eventsOf(end, latest.subject).some(
        (event) => event.isRetroactive && event.retroactiveReason && event.phase === move.to,
      )
    )
      return [];

    const log = logPath(context.config, latest.subject);
    const event = `a phase_transition event with "phase": "${move.to}"`;
    const hint = end
      ? `In a new commit, add ${event}, "recording_mode": "retroactive" and a "retroactive_reason".`
      : `Add ${event} and the current time, and stage the log.`;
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
