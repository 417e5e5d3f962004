import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { cacheHitsEmptyPostV6 } from "./cache-hits-empty-post-v6.js";

const finishing = (fields: object) => ({
  before: feature(),
  files: finished({ created: "2026-04-16T00:00:00Z", ...fields }),
});

testRule(cacheHitsEmptyPostV6, {
  valid: {
    "a recorded miss": finishing({ cache_hits: [{ type: "miss" }] }),
    "a reason": finishing({ cache_hits_exempt_reason: "nothing to reuse" }),
    "an older feature": finishing({ created: "2026-04-15T23:00:00Z" }),
  },
  unaffected: {
    "a feature that was finished before": { ...finishing({}), before: finished({ current_phase: "done" }) },
    "a cancellation": finishing({ current_phase: "cancelled" }),
  },
  invalid: {
    "an empty list": [finishing({ cache_hits: [] }), { line: 5 }],
    "no list": [finishing({}), "no entry"],
    "a feature that is born finished": [{ ...finishing({}), before: {} }, "no entry"],
  },
  skipped: { "a feature without a date": [finishing({ created: undefined }), "no creation date"] },
});
