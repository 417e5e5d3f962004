import { defineRule, type Problem } from "../../../../engine/rule.js";
import { isEmpty } from "../../../../support/values.js";
import { listed } from "../../../../support/words.js";
import { PLACEHOLDER, unfilledParts } from "../../documents.js";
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
    "For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",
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
    // A warning, so that a draft can be committed. PHASE_OUTPUT_MISSING holds the feature back.
    const unfilled = unfilledParts(file).map((part): Problem => ({
      item: `${part} unfilled`,
      severity: "warning",
      at: part in frontMatter.data ? frontMatter.at(part) : file.at(Math.max(file.text.indexOf(`# ${part}`), 0)),
      message: `${part} still says "${PLACEHOLDER}"`,
      hint: "Fill it in.",
    }));
    const absent = FIELDS.filter((field) => isEmpty(frontMatter.data[field])).map((field) => ({
      item: field,
      at: field in frontMatter.data ? frontMatter.at(field) : file.at(frontMatter.start - 1),
      message: field in frontMatter.data ? `${field} is empty` : `the front matter has no ${field}`,
      hint: `Give ${field} a value in the front matter.`,
    }));
    return [...absent, ...unfilled];
  },
});
