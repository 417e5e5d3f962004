import { defineRule, where } from "../../../../engine/rule.js";
import { dateFault } from "../../../../parse/dates.js";
import { quote } from "../../../../support/words.js";
import { studies } from "../../scopes.js";

export const caseStudyDateInvalid = defineRule({
  code: "CASE_STUDY_DATE_INVALID",
  severity: "warning",
  layers: ["write", "pr", "cycle"],
  summary: "A case study's date can be read in one way.",
  details:
    "A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",
  appliesTo: where(studies, ({ dateMarker }) => /\d/.test(dateMarker?.text ?? "")),
  check: ({ dateMarker }) => {
    const fault = dateMarker && dateFault(dateMarker.text);
    return fault
      ? [{ at: dateMarker.at, message: `the date ${quote(dateMarker.text)} ${fault}`, hint: "Write it as YYYY-MM-DD." }]
      : [];
  },
});
