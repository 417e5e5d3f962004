import { feature, LOG } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { logEventsDropped } from "./log-events-dropped.js";

const log = (...summaries: string[]) => ({
  events: summaries.map((summary) => ({ timestamp: "2026-05-01T10:00:00Z", summary })),
});
const before = { ...feature(), [LOG]: log("a", "b") };
const leaving = (content: object | string | null) => ({ before, files: { ...feature(), [LOG]: content } });

// Merges and reverts need git, so test/cli/git-life.test.ts has them.
testRule(logEventsDropped, {
  valid: {
    "an event put between two others": leaving(log("a", "c", "b")),
    "a log that moves with its feature": {
      before,
      files: { ...feature({}, "pay"), ".claude/logs/pay.log.json": log("a", "b") },
    },
  },
  unaffected: { "a log that goes with its feature": { before, files: {} } },
  invalid: {
    "one event in place of another": [leaving(log("a", "c")), 'loses 1 event: "b"'],
    "a deleted log": [leaving(null), "the feature stays"],
    "a log that is left out of a rename": [{ before, files: feature({}, "pay") }, { subject: "pay" }],
  },
  skipped: { "a log that does not parse": [leaving("{"), "does not parse"] },
});
