import { defineRule } from "../../../engine/rule.js";
import { problemsOfKind, triedDeltas } from "../archiving/tried-deltas.js";

export const specDeltaConflict = defineRule({
  code: "SPEC_DELTA_CONFLICT",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "The deltas of an active OpenSpec change fit what the present specs hold.",
  details:
    "`openspec archive` aborts when a MODIFIED block leaves out a scenario that the spec has; when an added or renamed requirement takes a name that the spec has, whatever its letter case and spacing; and when no requirement is left, unless the change sets `retire_capabilities`. An addition that the spec has word for word is fine, and so is a name that another active change frees.",
  appliesTo: triedDeltas,
  check: problemsOfKind("conflict"),
});
