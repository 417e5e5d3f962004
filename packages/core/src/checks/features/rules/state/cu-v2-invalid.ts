import { defineRule, type Problem, where } from "../../../../engine/rule.js";
import { sum } from "../../../../support/lists.js";
import { asNumber, asObject, isObject, kindOf } from "../../../../support/values.js";
import { listed } from "../../../../support/words.js";
import type { Feature } from "../../feature.js";
import { features } from "../../scopes.js";

const FACTORS = ["complexity", "blast_radius", "novelty", "verification_difficulty"];
const TIER_CLASSES = ["A_high", "B_medium", "C_low"];
/** 0.01, and room for the rounding of binary fractions. */
const TOLERANCE = 0.01 + 1e-9;

function* problemsIn(feature: Feature): Generator<Problem> {
  const problem = (keys: string[], fault: string, hint: string): Problem => ({
    item: keys.at(-1),
    at: feature.at("cu_v2", ...keys),
    message: `${["cu_v2", ...keys].join(".")} ${fault}`,
    hint,
  });
  const notANumber = (value: unknown): string =>
    value === undefined ? "is missing" : `is ${kindOf(value)}, not a number`;
  const cu = feature.data.cu_v2;
  if (!isObject(cu)) {
    yield problem([], `is ${kindOf(cu)}, not an object`, "Give it factors, total and tier_class, or remove it.");
    return;
  }

  const factors = asObject(cu.factors);
  for (const name of FACTORS) {
    const value = asNumber(factors[name]);
    if (value !== undefined && value >= 0 && value <= 1) continue;
    yield problem(
      ["factors", name],
      value === undefined ? notANumber(factors[name]) : `is ${value}, outside 0 to 1`,
      "Set it to a number from 0 to 1.",
    );
  }

  const values = FACTORS.flatMap((name) => asNumber(factors[name]) ?? []);
  const total = asNumber(cu.total);
  if (total === undefined) yield problem(["total"], notANumber(cu.total), "Set it to the sum of the four factors.");
  else if (values.length === FACTORS.length && Math.abs(total - sum(values)) > TOLERANCE) {
    yield problem(
      ["total"],
      `is ${total}, but the factors add up to ${Number(sum(values).toFixed(4))}`,
      "Set it to their sum.",
    );
  }
  if (!TIER_CLASSES.some((tier) => tier === cu.tier_class)) {
    yield problem(
      ["tier_class"],
      cu.tier_class === undefined ? "is missing" : "is no known class",
      `Use ${listed(TIER_CLASSES)}.`,
    );
  }
}

export const cuV2Invalid = defineRule({
  code: "CU_V2_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  summary: "A `cu_v2` block is whole and adds up.",
  details:
    "Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",
  appliesTo: where(features, ({ data }) => data.cu_v2 !== undefined && data.cu_v2 !== null),
  check: (feature) => [...problemsIn(feature)],
});
