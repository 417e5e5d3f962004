import { defineRule } from "../../../../engine/rule.js";
import { isEmpty } from "../../../../support/values.js";
import { listed } from "../../../../support/words.js";
import { studiesSince } from "../../scopes.js";

const FIELDS = ["work_type", "success_metrics", "kill_criteria", "dispatch_pattern"];

export const caseStudyMissingFields = defineRule({
  code: "CASE_STUDY_MISSING_FIELDS",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  revision: 2,
  summary: "A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",
  details:
    "For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning. An undated study is a counted skip.",
  appliesTo: studiesSince("study_fields"),
  check: ({ frontMatter, file }) => {
    if (!frontMatter) {
      return [
        {
          severity: "warning",
          at: file.at(0),
          message: "the study has no front matter",
          hint: `Add one with ${listed(FIELDS, "and")}.`,
        },
      ];
    }
    return FIELDS.filter((field) => isEmpty(frontMatter.data[field])).map((field) => ({
      item: field,
      at: field in frontMatter.data ? frontMatter.at(field) : file.at(frontMatter.start - 1),
      message: field in frontMatter.data ? `${field} is empty` : `the front matter has no ${field}`,
      hint: `Give ${field} a value in the front matter.`,
    }));
  },
});
