import { defineRule } from "../../../../engine/rule.js";
import { isEmpty } from "../../../../support/values.js";
import { features } from "../../scopes.js";

export const noPhase = defineRule({
  code: "NO_PHASE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "WARN",
  summary: "A state names its phase.",
  details:
    "Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",
  appliesTo: features,
  check: (feature) =>
    isEmpty(feature.data.current_phase) && isEmpty(feature.data.phase)
      ? [
          {
            at: feature.phasePlace,
            message: "the state has no current_phase",
            hint: 'Add it, as in "current_phase": "implement".',
          },
        ]
      : [],
});
