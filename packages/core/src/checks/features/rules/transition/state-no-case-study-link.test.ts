import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { stateNoCaseStudyLink } from "./state-no-case-study-link.js";

testRule(stateNoCaseStudyLink, {
  valid: {
    "an exempt type": finished(),
  },
  unaffected: {
    "an unfinished feature": feature(),
  },
  invalid: {
    "finishing without a link": [
      { before: feature(), files: feature({ current_phase: "complete" }) },
      { status: "new", line: 2 },
    ],
  },
});
