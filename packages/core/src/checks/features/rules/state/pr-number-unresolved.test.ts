import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { prNumberUnresolved } from "./pr-number-unresolved.js";

const merged = (merge: object) => feature({ phases: { merge } });

testRule(prNumberUnresolved, {
  valid: {
    "a number": merged({ pr_number: 12 }),
    "another repository's": merged({ pr_number: 8, pr_repo: "site" }),
  },
  unaffected: {
    null: merged({ pr_number: null }),
  },
  invalid: {
    "a number": [merged({ pr_number: 999 }), { message: "pull request #999 does not exist", line: 5 }],
    text: [merged({ pr_number: "999" }), "#999"],
    "text with a hash": [merged({ pr_number: "#999" }), "#999"],
    "ours, but not the other repository's": [merged({ pr_number: 12, pr_repo: "acme/site" }), "#12 of acme/site"],
  },
  skipped: { "a repository out of sight": [merged({ pr_number: 999, pr_repo: "acme/secret" }), "out of sight"] },
});
