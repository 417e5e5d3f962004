import { defineRule } from "../../../../engine/rule.js";
import { endOf, type Feature, startOf } from "../../feature.js";
import { describeMove, latestOf, transitions } from "../../transitions.js";

export const phaseTransitionNoTiming = defineRule({
  code: "PHASE_TRANSITION_NO_TIMING",
  severity: "error",
  layers: ["write"],
  perCommit: true,
  summary: "A phase change records when the old phase ended and the new one began.",
  details:
    "`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",
  appliesTo: transitions,
  check: (move, context) => {
    const latest = latestOf(move, context);
    if (!latest) return [];
    const edges = [
      { phase: move.from, key: "ended_at", timeOf: endOf },
      { phase: move.to, key: "started_at", timeOf: startOf },
    ];
    return edges.flatMap(({ phase, key, timeOf }) => {
      const isTimed = ({ timedPhases }: Feature): boolean =>
        timedPhases.some((entry) => entry.phase === phase && timeOf(entry) !== undefined);
      if (phase === undefined || isTimed(move.feature) || isTimed(latest)) return [];
      const spelling = latest.timedPhases.find((entry) => entry.phase === phase)?.key;
      return {
        item: `${phase}.${key}`,
        at: spelling === undefined ? latest.phasePlace : latest.at("timing", "phases", spelling, key),
        message: `${describeMove(move)}, but timing.phases.${spelling ?? phase}.${key} is missing or not a time`,
        hint: "Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you.",
      };
    });
  },
});
