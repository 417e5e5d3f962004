import { expect } from "vitest";
import { testRule } from "../../../testing/rule-tester.js";
import {
  adding,
  ARCHIVED,
  delta,
  modifying,
  OTHER_CHANGE,
  removing,
  renaming,
  requirement,
  SPEC,
  spec,
} from "../../../testing/specs.js";
import { specRequirementMissing } from "./spec-requirement-missing.js";

const CART = spec(requirement("Pay by card"), "```\n### Requirement: Shown\n```\n");
const changing = (name: string) => modifying(requirement(name));

testRule(specRequirementMissing, {
  valid: {
    "one that exists": { ...CART, ...delta(changing("Pay by card")) },
    "one that the change renames": { ...CART, ...delta(renaming("Pay by card", "Pay") + changing("Pay")) },
    "a rename or a removal that is applied already": {
      ...CART,
      ...delta(renaming("Pay", "Pay by card") + removing("Tip")),
    },
    "one that another change adds": {
      ...delta(changing("Refund")),
      ...delta(adding(requirement("Refund")), OTHER_CHANGE),
    },
    "one that another change renames to that": {
      ...CART,
      ...delta(changing("Pay")),
      ...delta(renaming("Pay by card", "Pay"), OTHER_CHANGE),
    },
    "a name that ends in code": {
      ...spec(requirement("Print `--json`")),
      ...delta(renaming("Print `--json`", "Print")),
    },
    "headings without a space, or with closing marks": {
      ...spec(requirement("C#"), requirement("Pay ##").replace("### ", "###")),
      ...delta(changing("Pay") + changing("C# ###")),
    },
    "one that is misplaced, which is the spec's fault": {
      ...spec("## Notes\n", requirement("Late")),
      ...delta(changing("Late")),
    },
    "the change's own addition, which is the delta's fault": delta(adding(requirement("Tip")) + changing("Tip")),
  },
  unaffected: { "an archived change": delta(changing("Refund"), ARCHIVED) },
  invalid: {
    "another letter case": [
      { ...CART, ...delta(changing("Pay By Card")) },
      { item: "cart Pay By Card", line: 3, hint: expect.stringContaining('"Pay by card"') },
    ],
    "a removal in another letter case": [{ ...CART, ...delta(removing("pay by card")) }, 'removes "pay by card"'],
    "one that is only shown in a fence": [{ ...CART, ...delta(changing("Shown")) }, "no such requirement"],
    "one after a fence that a list leaves open": [
      { ...spec(requirement("Pay"), "- a\n  ```\n\n", requirement("Tip")), ...delta(changing("Tip")) },
      "no such requirement",
    ],
    "one whose heading is indented": [
      { ...spec(` ${requirement("Tip")}`), ...delta(changing("Tip")) },
      "no such requirement",
    ],
    "a spec that does not exist, once": [delta(renaming("Pay", "Charge") + changing("Charge")), "does not exist"],
    "an untouched change, when the spec loses it": [
      {
        layer: "write",
        before: { ...CART, ...delta(changing("Pay by card")) },
        files: { [SPEC]: "", ...delta(changing("Pay by card")) },
      },
      { status: "new" },
    ],
  },
  skipped: {
    "a spec that cannot be read": [
      { [SPEC]: Buffer.from("# Cart", "utf16le"), ...delta(changing("Pay")) },
      "cannot be read",
    ],
  },
});
