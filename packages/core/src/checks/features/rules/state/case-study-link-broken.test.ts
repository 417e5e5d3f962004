import { feature, finished, STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyLinkBroken } from "./case-study-link-broken.js";

const linking = (case_study: string) => ({ ...finished({ case_study }), ...study("") });

testRule(caseStudyLinkBroken, {
  valid: {
    "an anchor": linking(`${STUDY}#results`),
    "backslashes and a dot": linking(".\\docs\\case-studies\\checkout.md"),
  },
  unaffected: {
    "a link ahead": feature({ case_study: "docs/later.md" }),
  },
  invalid: {
    "an absent file": [linking("docs/gone.md"), { subject: "checkout", line: 4 }],
    "a folder": [linking("docs"), "does not exist"],
    "the wrong letter case": [
      linking("docs/case-studies/Checkout.md"),
      { hint: `Correct the letter case: it is ${STUDY}.` },
    ],
    "a path that leaves": [linking("../elsewhere.md"), { hint: "Give a path inside the repository, from its root." }],
  },
  skipped: { "a URL": [linking("https://example.com/study"), "URL"] },
});
