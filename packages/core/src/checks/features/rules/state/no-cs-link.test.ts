import { feature, finished, STUDY } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { noCsLink } from "./no-cs-link.js";

const unexempt = (fields: object) => finished({ case_study_type: undefined, ...fields });

testRule(noCsLink, {
  valid: {
    "a parent's study": unexempt({ parent_case_study: STUDY }),
    "a link in an object": unexempt({ case_study: { case_study_path: STUDY } }),
    "an exempt type": finished({ case_study_type: "roundup" }),
  },
  unaffected: {
    "an unfinished feature": feature(),
    "a cancelled feature": feature({ current_phase: "cancelled" }),
  },
  invalid: {
    "no link": [unexempt({}), "links no case study"],
    "a null link": [unexempt({ case_study: null }), { line: 2 }],
    "a type that exempts nothing": [finished({ case_study_type: "shipped" }), "links no"],
  },
});
