import { feature, LOG } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { logWithoutFeature } from "./log-without-feature.js";

testRule(logWithoutFeature, {
  valid: { "a feature's log": { ...feature(), [LOG]: {} } },
  invalid: {
    "a log under an old name": [
      { ...feature({}, "pay"), [LOG]: {} },
      { subject: "checkout", severity: "warning" },
    ],
  },
});
