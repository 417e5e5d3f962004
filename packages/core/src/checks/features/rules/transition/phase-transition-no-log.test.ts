import { feature, LOG, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseTransitionNoLog } from "./phase-transition-no-log.js";

const moving = (event: object) => ({
  before: feature(),
  files: {
    ...feature({ current_phase: "test" }),
    [LOG]: { events: [{ timestamp: "2026-06-01T11:59:00Z", event_type: "phase_transition", phase: "test", ...event }] },
  },
});

testRule(phaseTransitionNoLog, {
  valid: {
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
    "no log": [
      { before: feature(), files: feature({ current_phase: "test" }) },
      "the phase changes from implement to test",
    ],
    "a new feature": [{ before: {}, files: feature() }, "the feature starts in implement"],
    "a stale event": [moving({ timestamp: "2026-06-01T11:44:00Z" }), LOG],
    "an event from the future": [moving({ timestamp: "2026-06-01T12:06:00Z" }), LOG],
    "another phase": [moving({ phase: "review" }), LOG],
    "another type": [moving({ event_type: "code_change" }), LOG],
    "a retroactive event": [moving({ recording_mode: "retroactive", retroactive_reason: "forgot" }), LOG],
  },
  skipped: {
    "a state that did not parse before": [{ before: { [STATE]: "{" }, files: feature() }, "no readable phase"],
  },
});
