import { defineRule } from "../../engine/rule.js";
import { isEmpty } from "../../support/values.js";
import { features } from "../scopes.js";

export const schemaDrift = defineRule({
  code: "SCHEMA_DRIFT",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "WARN",
  summary: "A state keeps its phase in `current_phase`, not in `phase`.",
  details:
    "`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning.",
  appliesTo: features,
  check: (feature) => {
    const at = feature.at("phase");
    if (isEmpty(feature.data.phase)) return [];
    if (isEmpty(feature.data.current_phase))
      return [{ at, message: "the phase is under the old key phase", hint: "Rename the key to current_phase." }];
    return [{ severity: "warning", at, message: "the state has both phase and current_phase", hint: "Remove phase." }];
  },
});
