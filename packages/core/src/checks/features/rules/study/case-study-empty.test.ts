import { finished, study, STUDY } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyEmpty } from "./case-study-empty.js";

testRule(caseStudyEmpty, {
  valid: { "a study": study("It worked.") },
  unaffected: { "an exempt file": { "docs/case-studies/README.md": "" } },
  invalid: {
    "white space": [{ [STUDY]: " \n\n" }, { file: STUDY }],
    "a linked study once": [{ ...finished({ case_study: STUDY }), [STUDY]: "" }, { file: STUDY }],
    "a linked file in another folder": [
      { ...finished({ case_study: "notes/a.md#end" }), "notes/a.md": "" },
      { file: "notes/a.md" },
    ],
  },
});
