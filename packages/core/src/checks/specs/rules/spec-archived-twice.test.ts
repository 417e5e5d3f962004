import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, ARCHIVED, change } from "../../../testing/specs.js";
import { specArchivedTwice } from "./spec-archived-twice.js";

const EARLIER = "openspec/changes/archive/2026-04-01-add-pay";

testRule(specArchivedTwice, {
  valid: {
    "one name for two proposals": {
      ...change(ARCHIVED, "- [x] Bump", "For May."),
      ...change(EARLIER, "- [x] Bump", "For April."),
    },
    "one name for two task lists, without proposals": {
      [`${ARCHIVED}/tasks.md`]: "- [x] a",
      [`${EARLIER}/tasks.md`]: "- [x] b",
    },
    "one proposal, created on two days": {
      ...change(ARCHIVED, ""),
      ...change(EARLIER, ""),
      [`${ARCHIVED}/.openspec.yaml`]: "created: 2026-05-01",
      [`${EARLIER}/.openspec.yaml`]: "created: 2026-04-01",
    },
    "a change that had its date before it was archived": {
      before: { ...change(EARLIER, ""), ...change(ARCHIVED.replace("archive/", ""), "") },
      files: { ...change(EARLIER, ""), ...change(ARCHIVED, "") },
    },
    "one name in two projects, and again as an active change": {
      ...change(ARCHIVED, ""),
      ...change(`web/${EARLIER}`, ""),
      ...change(ACTIVE, ""),
    },
  },
  invalid: {
    "a copy with other ticks": [{ [`${ARCHIVED}/tasks.md`]: "- [x] a", [`${EARLIER}/tasks.md`]: "- [ ] a" }, EARLIER],
    "a copy with a line more": [{ ...change(ARCHIVED, "", "Why.\nDone."), ...change(EARLIER, "", "Why.") }, EARLIER],
    "the copy that the change adds": [
      { before: change(ARCHIVED, ""), files: { ...change(ARCHIVED, ""), ...change(EARLIER, "") } },
      { file: `${EARLIER}/tasks.md`, status: "new" },
    ],
  },
});
