import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { cuV2Invalid } from "./cu-v2-invalid.js";

const factors = { complexity: 1, blast_radius: 0.2, novelty: 0, verification_difficulty: 0.3 };
const cu = (fields: object) => feature({ cu_v2: { factors, total: 1.5, tier_class: "B_medium", ...fields } });

testRule(cuV2Invalid, {
  valid: {
    "a whole block": cu({}),
    "a total that is 0.01 off": cu({ total: 1.51 }),
  },
  unaffected: {
    "no block": feature(),
  },
  invalid: {
    "a total that is further off": [cu({ total: 1.52 }), "is 1.52, but the factors add up to 1.5"],
    "no total": [cu({ total: undefined }), "total is missing"],
    "a missing factor": [cu({ factors: { ...factors, novelty: undefined } }), "novelty is missing"],
    "a factor that is no number": [cu({ factors: { ...factors, novelty: true } }), "is a boolean"],
    "a factor out of range": [cu({ factors: { ...factors, novelty: 1.2 }, total: 2.7 }), "outside 0 to 1"],
    "an unknown class": [cu({ tier_class: "huge" }), { item: "tier_class" }],
    "a number": [feature({ cu_v2: 3 }), "not an object"],
  },
});
