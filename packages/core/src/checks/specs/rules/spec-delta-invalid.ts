import { defineRule } from "../../../engine/rule.js";
import { problemsOfKind, triedDeltas } from "../archiving/tried-deltas.js";

export const specDeltaInvalid = defineRule({
  code: "SPEC_DELTA_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "The deltas of an active OpenSpec change are well formed.",
  details:
    "`openspec archive` aborts for a delta that names no requirement; a requirement without text, or without a scenario that has a body; another `###` heading among the requirements; a FROM or a TO alone; and two entries for one requirement, such as modifying the change's own addition or a renamed requirement's old name.",
  appliesTo: triedDeltas,
  check: problemsOfKind("delta"),
});
