import { defineRule } from "../../../../engine/rule.js";
import { asBoolean } from "../../../../support/values.js";
import { finishedFeatures } from "../../scopes.js";

export const partialShipTerminal = defineRule({
  code: "PARTIAL_SHIP_TERMINAL",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "INCONSISTENT",
  summary: "A finished feature is not also marked as partly shipped.",
  details:
    "Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",
  appliesTo: finishedFeatures,
  check: (feature) =>
    asBoolean(feature.data.partial_ship)
      ? [
          {
            at: feature.at("partial_ship"),
            message: "partial_ship is true, but the feature is complete",
            hint: "Set partial_ship to false, or reopen the feature.",
          },
        ]
      : [],
});
