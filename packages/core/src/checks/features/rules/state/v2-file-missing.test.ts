import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { v2FileMissing } from "./v2-file-missing.js";

testRule(v2FileMissing, {
  valid: {
    "a file that exists": { ...finished({ v2_file_path: "src/v2/cart.ts" }), "src/v2/cart.ts": "" },
    null: finished({ v2_file_path: null }),
  },
  unaffected: {
    "an unfinished feature": feature({ v2_file_path: "src/v2/cart.ts" }),
  },
  invalid: { "an absent file": [finished({ v2_file_path: "src/v2/cart.ts" }), "src/v2/cart.ts, which does not exist"] },
});
