import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { dependencyInvalid } from "./dependency-invalid.js";

const waiting = (...lists: unknown[]) => ({ tasks: lists.map((depends_on, n) => ({ id: `T${n + 1}`, depends_on })) });

testRule(dependencyInvalid, {
  valid: {
    "tasks that exist, and notes": feature(waiting([], ["T1", "legal review", "other-feature"], ["T1", "T2"])),
    "a parent": { ...feature({ parent_feature: "shop" }), ...feature({}, "shop") },
  },
  invalid: {
    "a missing task": [feature(waiting(["T7"])), { severity: "error", item: "T1 T7" }],
    "one in a finished feature": [finished(waiting(["T7"])), { severity: "warning" }],
    "a circle, and a task that waits for itself": [feature(waiting(["T2"], ["T1"], "T3")), "T1 → T2 → T1", "T3 → T3"],
    "a missing parent": [feature({ parent_feature: "shop" }), { severity: "warning" }],
    "parents in a circle": [
      { ...feature({ parent_feature: "shop" }), ...feature({ parent_feature: "checkout" }, "shop") },
      "checkout → shop → checkout",
      "shop → checkout → shop",
    ],
  },
});
