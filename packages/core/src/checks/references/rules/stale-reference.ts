import { defineRule } from "../../../engine/rule.js";
import { pagesWith, problemsOf } from "../dead-paths.js";

export const staleReference = defineRule({
  code: "STALE_REFERENCE",
  severity: "warning",
  layers: ["pr", "cycle"],
  summary: "Instruction files and skills name no file that has moved or was deleted.",
  details:
    "As BROKEN_REFERENCE, where the evidence is weaker: one file of the path's name lies elsewhere, or history shows that the path was removed, or the change strands a path in sample code. Also a bare name in the wrong letter case, and a link that leads out of its plugin. In a shallow clone, what only history could tell is a counted skip.",
  appliesTo: pagesWith("warning"),
  check: problemsOf,
});
