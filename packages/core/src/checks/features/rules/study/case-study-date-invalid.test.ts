import { study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyDateInvalid } from "./case-study-date-invalid.js";

testRule(caseStudyDateInvalid, {
  valid: {
    "a day past the twelfth": study("", "28/04/2026"),
    "the same in both readings": study("", "04/04/2026"),
  },
  unaffected: {
    "a template's placeholder": study("", "YYYY-MM-DD"),
  },
  invalid: {
    "two readings": [
      study("", "04/05/2026"),
      { line: 3, message: 'the date "04/05/2026" is ambiguous: it can mean 2026-04-05 or 2026-05-04' },
    ],
    "no such day": [study("", "2026-02-30"), "is not a date"],
  },
});
