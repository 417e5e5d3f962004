import { defineRule } from "../../../../engine/rule.js";
import { studiesSince } from "../../scopes.js";
import { hasTierTag } from "../../tier-tags.js";

export const caseStudyMissingTierTags = defineRule({
  code: "CASE_STUDY_MISSING_TIER_TAGS",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "WARN",
  revision: 2,
  summary: "A case study says where its figures come from.",
  details:
    "A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",
  appliesTo: studiesSince("tier_tags"),
  check: (study) =>
    hasTierTag(study)
      ? []
      : [
          {
            at: study.file.at(0),
            message: "the study has no T1, T2 or T3 tag",
            hint: "Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative.",
          },
        ],
});
