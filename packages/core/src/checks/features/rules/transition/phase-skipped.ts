import { defineRule } from "../../../../engine/rule.js";
import { passedPhases } from "../../passed-phases.js";
import { featureSettings } from "../../settings.js";

export const phaseSkipped = defineRule({
  code: "PHASE_SKIPPED",
  severity: "error",
  layers: ["write", "pr"],
  summary: "A feature jumps over a phase of its work type only with a recorded reason.",
  details:
    "A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",
  appliesTo: passedPhases,
  check: ({ feature, phase, how }, { config }) =>
    how === "jumped"
      ? [
          {
            item: phase,
            severity: featureSettings(config).gates.enforce ? undefined : "warning",
            at: feature.phasePlace,
            message: `the feature jumps over ${phase}, and no reason is recorded`,
            hint: `Record one with pmf waive ${feature.subject} ${phase} --reason TEXT.`,
          },
        ]
      : [],
});
