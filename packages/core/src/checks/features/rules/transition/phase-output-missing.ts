import { defineRule, each } from "../../../../engine/rule.js";
import { describeStep } from "../../lack.js";
import { type PassedPhase, passedPhases } from "../../passed-phases.js";
import { lacksOf } from "../../phase-outputs.js";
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
  revision: 2,
  details:
    "A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",
  appliesTo: (context) => (context.layer === "cycle" ? markedPhases : passedPhases)(context),
  check: ({ feature, phase, how }, { project, config, layer, host }) => {
    const lacks = how === "worked" ? lacksOf(feature, phase, project, host.presentCode) : [];
    if (lacks.length === 0) return [];
    return [
      {
        item: phase,
        severity: featureSettings(config).gates.enforce && layer !== "cycle" ? undefined : "warning",
        at: feature.phasePlace,
        message: `${phase === "docs" ? "the case study is not ready" : `${phase} is left without its output`}: ${lacks.map(({ what }) => what).join(", and ")}`,
        hint: `${lacks.map(describeStep).join(". ")}. Or say why not: pmf waive ${feature.subject} ${phase} --reason TEXT.`,
      },
    ];
  },
});
