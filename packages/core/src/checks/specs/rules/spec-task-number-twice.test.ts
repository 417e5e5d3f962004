import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, ARCHIVED, change } from "../../../testing/specs.js";
import { specTaskNumberTwice } from "./spec-task-number-twice.js";

testRule(specTaskNumberTwice, {
  valid: {
    "numbers that only look alike": change(
      ACTIVE,
      "- [ ] 1.1 a\n- [ ] 1.10 b\n- [ ] 1.1a c\n- [ ] 1.1.1 d\n- [ ] 1. e\n- [ ] 1. f",
    ),
  },
  invalid: {
    "an old one, in a change whose name starts with a date": [
      {
        before: change(ARCHIVED.replace("archive/", ""), "- [x] 1.1 a\n- [x] 1.1 b"),
        files: change(ARCHIVED, "- [x] 1.1 a\n- [x] 1.1 b"),
      },
      { status: "existing" },
    ],
    "one number twice": [change(ACTIVE, "- [ ] 1.1 a\n- [x] 1.1 b"), { item: "1.1", line: 4 }],
    "an old one, which archiving leaves old": [
      { before: change(ACTIVE, "- [ ] 1.1 a\n- [ ] 1.1 b"), files: change(ARCHIVED, "- [x] 1.1 a\n- [x] 1.1 b") },
      { status: "existing" },
    ],
  },
});
