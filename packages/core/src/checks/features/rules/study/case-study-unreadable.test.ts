import { MAX_FILE_BYTES } from "../../../../parse/limits.js";
import { STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyUnreadable } from "./case-study-unreadable.js";

testRule(caseStudyUnreadable, {
  valid: { "an ordinary study": study("") },
  invalid: {
    "a study past the size limit": [{ [STUDY]: Buffer.alloc(MAX_FILE_BYTES + 1) }, "larger than the limit of 16 MiB"],
  },
});
