import { defineRule } from "../../../engine/rule.js";
import { problemsOfKind, triedDeltas } from "../archiving/tried-deltas.js";

export const specRequirementMissing = defineRule({
  code: "SPEC_REQUIREMENT_MISSING",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "Every requirement that an active OpenSpec change modifies or renames exists.",
  details:
    "`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. One under REMOVED may be gone, but may not differ from the spec's in letter case or spacing alone. It is fine when another active change adds the requirement, or renames another to it.",
  appliesTo: triedDeltas,
  check: problemsOfKind("missing"),
});
