import { definePackRule, skills } from "../../packs/scopes.js";
import { referenceProblems } from "./broken-reference.js";

export const staleReference = definePackRule({
  code: "STALE_REFERENCE",
  severity: "warning",
  summary: "A skill does not mention files that are gone.",
  details:
    "As BROKEN_REFERENCE, for a missing file that is named only in a code block, in an HTML comment or in passing. Also for one under `scripts/`, `examples/` or `resources/` when the skill has no such folder, since that may be a file of the user's project.",
  appliesTo: skills,
  check: (skill, context) => referenceProblems(skill, context, false),
});
