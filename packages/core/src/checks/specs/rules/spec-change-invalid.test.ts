import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, adding, ARCHIVED, change, delta, requirement } from "../../../testing/specs.js";
import { specChangeInvalid } from "./spec-change-invalid.js";

const ADDING = adding(requirement("Tip"));
const withMetadata = (text: string) => ({ ...change(ACTIVE, ""), [`${ACTIVE}/.openspec.yaml`]: text });
const SKIPPING = withMetadata("schema: spec-driven\ncreated: 2026-05-01\nskip_specs: true\n");

testRule(specChangeInvalid, {
  valid: {
    "a nested capability, and notes": {
      [`${ACTIVE}/specs/shop/cart/spec.md`]: ADDING,
      [`${ACTIVE}/specs/notes.md`]: "# Notes",
    },
    "skip_specs, beside a hidden file": { ...SKIPPING, [`${ACTIVE}/specs/.gitkeep`]: "" },
    "metadata that is not valid, and skips nothing": withMetadata("skip_specs: false\ncreated: today\n"),
    "an undated name that was used before": { ...change(ACTIVE, ""), ...change(ARCHIVED, "") },
  },
  unaffected: { "an archived change": { [`${ARCHIVED}/specs/cart.md`]: ADDING } },
  invalid: {
    "a delta without a capability": [{ [`${ACTIVE}/specs/spec.md`]: "" }, { item: "specs/spec.md" }],
    "a delta under another name": [{ [`${ACTIVE}/specs/cart.md`]: ADDING }, "not at specs/CAPABILITY/spec.md"],
    "skip_specs beside a delta": [
      { ...SKIPPING, ...delta(ADDING) },
      { item: "skip_specs", line: 3 },
    ],
    "skip_specs without a schema": [withMetadata("skip_specs: true\n"), "no valid schema"],
    "skip_specs in broken YAML": [withMetadata("goal: a: b\nskip_specs: true\n"), "not valid YAML"],
    "a dated name that the archive has": [
      { ...change(ARCHIVED, ""), ...change(ARCHIVED.replace("archive/", ""), "") },
      "exists already",
    ],
  },
});
