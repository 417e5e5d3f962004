import { defineRule, each } from "../../../../engine/rule.js";
import { type PassedPhase, passedPhases } from "../../passed-phases.js";
import { lackOf } from "../../phase-outputs.js";
import { features } from "../../scopes.js";
import { featureSettings } from "../../settings.js";

/** With no change to look at, the phases that pmf advance has marked as left without their output. */
const markedPhases = each(features, (feature): PassedPhase[] =>
  feature.phases
    .filter(
      ({ phase, data }) =>
        data.output_missing === true && phase !== feature.phase && (feature.isFinished || !feature.hasEnded),
    )
    .map(({ phase }) => ({ subject: feature.subject, path: feature.path, feature, phase, how: "worked" })),
);

export const phaseOutputMissing = defineRule({
  code: "PHASE_OUTPUT_MISSING",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "A feature leaves each phase with that phase's output.",
  details:
    "A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a last `test_run` event with no failure; an approval; the pull request's number; and, to finish, a study with no placeholder left. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",
  appliesTo: (context) => (context.layer === "cycle" ? markedPhases : passedPhases)(context),
  check: ({ feature, phase, how }, { project, config, layer }) => {
    const lack = how === "worked" ? lackOf(feature, phase, project) : undefined;
    if (!lack) return [];
    return [
      {
        item: phase,
        severity: featureSettings(config).gates.enforce && layer !== "cycle" ? undefined : "warning",
        at: feature.phasePlace,
        message: `${phase === "docs" ? "the case study is not ready" : `${phase} is left without its output`}: ${lack.what}`,
        hint: `${lack.step}, or say why not with pmf waive ${feature.subject} ${phase} --reason TEXT.`,
      },
    ];
  },
});
