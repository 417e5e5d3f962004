import { expect } from "vitest";
import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, ARCHIVED } from "../../../testing/specs.js";
import { specRequirementMissing } from "./spec-requirement-missing.js";

const SPEC = {
  "openspec/specs/cart/spec.md":
    "## Requirements\n\n### Requirement: Pay by card\n\n```\n### Requirement: Shown\n```\n",
};
const delta = (text: string, folder = ACTIVE) => ({ [`${folder}/specs/cart/spec.md`]: text });
const modifying = (name: string) => `## MODIFIED Requirements\n\n### Requirement: ${name}\n`;
const renaming = (from: string, to: string) =>
  `## RENAMED Requirements\n\n- FROM: \`### Requirement: ${from}\`\n- TO: \`### Requirement: ${to}\`\n`;

testRule(specRequirementMissing, {
  valid: {
    "one that exists": { ...SPEC, ...delta(modifying("Pay by card")) },
    "one that the change renames": { ...SPEC, ...delta(renaming("Pay by card", "Pay") + modifying("Pay")) },
    "a rename that is applied already": { ...SPEC, ...delta(renaming("Pay", "Pay by card")) },
    "one that another change adds": {
      ...delta(modifying("Refund")),
      ...delta("## ADDED Requirements\n### Requirement: Refund", "openspec/changes/b"),
    },
  },
  unaffected: { "an archived change": delta(modifying("Refund"), ARCHIVED) },
  invalid: {
    "another letter case": [
      { ...SPEC, ...delta(modifying("Pay By Card")) },
      { line: 3, hint: expect.stringContaining('"Pay by card"') },
    ],
    "one that is only shown in a fence": [{ ...SPEC, ...delta(modifying("Shown")) }, "no such requirement"],
    "a spec that does not exist": [delta(renaming("Pay", "Charge")), "does not exist"],
    "an untouched change, when the spec loses it": [
      {
        layer: "write",
        before: { ...SPEC, ...delta(modifying("Pay by card")) },
        files: { "openspec/specs/cart/spec.md": "", ...delta(modifying("Pay by card")) },
      },
      { status: "new" },
    ],
  },
});
