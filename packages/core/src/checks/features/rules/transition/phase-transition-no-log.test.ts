import { feature, LOG, moved, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseTransitionNoLog } from "./phase-transition-no-log.js";

const moving = (event: object) => ({
  before: feature(),
  files: {
    ...feature({ current_phase: "test" }),
    [LOG]: { events: [{ timestamp: "2026-06-01T11:59:00Z", event_type: "phase_transition", phase: "test", ...event }] },
  },
});

const HOUR_AGO = "2026-06-01T11:00:00Z";
const logged = (timestamp: string, event_type = "phase_transition") => ({ timestamp, event_type, phase: "test" });
const late = (earlier: object[], ...events: object[]) => ({
  before: { ...feature(), [LOG]: { events: earlier } },
  files: { ...moved("implement", "test", HOUR_AGO), [LOG]: { events } },
});
const note = logged("2026-06-01T11:30:00Z", "code_change");

testRule(phaseTransitionNoLog, {
  valid: {
    "an event that was logged when the phase began, and is committed later": late([], logged(HOUR_AGO)),
    "one that a merge has put before a teammate's note": late([note], logged(HOUR_AGO), note),

    "a fresh event": moving({}),
    "an alias": moving({ phase: "Testing" }),
    "an event without a phase": moving({ phase: undefined }),
    "the oldest that counts": moving({ timestamp: "2026-06-01T11:45:00Z" }),
    "a clock that is a little ahead": moving({ timestamp: "2026-06-01T14:04:00+02:00" }),
    "a wider window": { ...moving({ timestamp: "2026-06-01T11:30:00Z" }), config: "freshness_minutes: 60" },
  },
  unaffected: {
    "a respelled phase": { before: feature(), files: feature({ current_phase: "Implementation" }) },
    "a renamed folder": { before: feature({ name: "checkout" }), files: feature({ name: "pay" }, "pay") },
    "the old key renamed": { before: { [STATE]: { phase: "implement" } }, files: feature() },
  },
  invalid: {
    "an old event that was there already": [late([logged(HOUR_AGO)], logged(HOUR_AGO)), "60 minutes old"],
    "an old event behind a later one": [late([note], note, logged(HOUR_AGO)), "60 minutes old"],
    "an event from long before the phase began": [late([], logged("2026-06-01T09:00:00Z")), "3 hours old"],

    "no log": [
      { before: feature(), files: feature({ current_phase: "test" }) },
      "the phase changes from implement to test",
    ],
    "a new feature": [{ before: {}, files: feature() }, "the feature starts in implement"],
    "a stale event": [moving({ timestamp: "2026-06-01T11:44:00Z" }), "16 minutes old"],
    "an event from the future": [moving({ timestamp: "2026-06-01T12:06:00Z" }), "6 minutes in the future"],
    "another phase": [moving({ phase: "review" }), "no event of a phase change"],
    "another type": [moving({ event_type: "code_change" }), LOG],
    "a retroactive event": [moving({ recording_mode: "retroactive", retroactive_reason: "forgot" }), LOG],
  },
  skipped: {
    "a state that did not parse before": [{ before: { [STATE]: "{" }, files: feature() }, "no readable phase"],
  },
});
