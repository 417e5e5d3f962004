import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, ARCHIVED, change } from "../../../testing/specs.js";
import { specArchivedTwice } from "./spec-archived-twice.js";

const EARLIER = "openspec/changes/archive/2026-04-01-add-pay";

testRule(specArchivedTwice, {
  valid: {
    "one name in two projects, and again as an active change": {
      ...change(ARCHIVED, ""),
      ...change(`web/${EARLIER}`, ""),
      ...change(ACTIVE, ""),
    },
  },
  invalid: {
    "the copy that the change adds": [
      { before: change(ARCHIVED, ""), files: { ...change(ARCHIVED, ""), ...change(EARLIER, "") } },
      { file: `${EARLIER}/tasks.md`, status: "new" },
    ],
  },
});
