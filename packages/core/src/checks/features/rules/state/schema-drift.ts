import { jsonFix } from "../../../../engine/fix.js";
import { defineRule } from "../../../../engine/rule.js";
import { isEmpty } from "../../../../support/values.js";
import { features } from "../../scopes.js";

export const schemaDrift = defineRule({
  code: "SCHEMA_DRIFT",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "WARN",
  summary: "A state keeps its phase in `current_phase`, not in `phase`.",
  details:
    "`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",
  appliesTo: features,
  check: (feature) => {
    const at = feature.at("phase");
    if (isEmpty(feature.data.phase)) return [];
    if (isEmpty(feature.data.current_phase))
      return [
        {
          at,
          message: "the phase is under the old key phase",
          hint: "Rename the key to current_phase.",
          fix: jsonFix(feature.file, (document) =>
            document.remove(["current_phase"]).renameKey(["phase"], "current_phase"),
          ),
        },
      ];
    // Which of two different phases is true is not for a program to say.
    const fix =
      feature.data.phase === feature.data.current_phase
        ? jsonFix(feature.file, (document) => document.remove(["phase"]))
        : undefined;
    return [
      { severity: "warning", at, message: "the state has both phase and current_phase", hint: "Remove phase.", fix },
    ];
  },
});
