import { testRule } from "../../../testing/rule-tester.js";
import {
  ACTIVE,
  adding,
  delta,
  modifying,
  OTHER_CHANGE,
  removing,
  renaming,
  requirement,
  spec,
} from "../../../testing/specs.js";
import { specDeltaConflict } from "./spec-delta-conflict.js";

const PAY = requirement("Pay", ["Accepted", "Declined"]);
const CART = spec(PAY, requirement("Tip"));
const retiring = (metadata = "schema: spec-driven\n") => ({
  ...delta(removing("Pay")),
  [`${ACTIVE}/.openspec.yaml`]: `${metadata}retire_capabilities: true\n`,
});

testRule(specDeltaConflict, {
  valid: {
    "every scenario kept, in another order and form": {
      ...CART,
      ...delta(modifying(requirement("Pay", ["Expired", "Declined ##", "Accepted"]).replaceAll("Scenario: ", ""))),
    },
    "an addition that the spec has word for word": { ...CART, ...delta(adding(PAY)) },
    "a name that the change frees": { ...CART, ...delta(renaming("Pay", "Charge") + adding(requirement("Pay"))) },
    "a name that another change frees": {
      ...CART,
      ...delta(adding(requirement("Pay"))),
      ...delta(removing("Pay"), OTHER_CHANGE),
    },
    "a rename of the letter case": { ...CART, ...delta(renaming("Pay", "PAY")) },
    "a capability that is retired": { ...spec(PAY), ...retiring() },
    "the last removal, when another change adds": {
      ...spec(PAY),
      ...delta(removing("Pay")),
      ...delta(adding(requirement("Tip")), OTHER_CHANGE),
    },
  },
  invalid: {
    "a dropped scenario": [
      { ...CART, ...delta(modifying(requirement("Pay", ["Accepted"]))) },
      {
        line: 3,
        message: 'the change modifies "Pay", but leaves out its scenario "Declined", so archiving will abort',
      },
    ],
    "dropped scenarios, under a new name": [
      { ...CART, ...delta(renaming("Pay", "Charge") + modifying(requirement("Charge"))) },
      '"Accepted" and "Declined"',
    ],
    "one of two scenarios with one name": [
      { ...spec(requirement("Pay", ["Works", "Works"])), ...delta(modifying(requirement("Pay"))) },
      '"Works"',
    ],
    "an old one, of which a part is mended": [
      {
        before: { ...CART, ...delta(modifying(requirement("Pay"))) },
        files: { ...CART, ...delta(modifying(requirement("Pay", ["Accepted"]))) },
      },
      { status: "existing" },
    ],
    "an addition that exists": [
      { ...CART, ...delta(adding(requirement("Pay"))) },
      "already has a requirement of that name",
    ],
    "an addition in another letter case": [{ ...CART, ...delta(adding(requirement("tip"))) }, 'already has "Tip"'],
    "a rename to a name that exists": [{ ...CART, ...delta(renaming("Pay", "Tip")) }, 'renames a requirement to "Tip"'],
    "the last removal": [{ ...spec(PAY), ...delta(removing("Pay")) }, "without requirements"],
    "a removal from no spec": [delta(removing("Pay")), "does not exist"],
    "retiring in metadata without a schema": [{ ...spec(PAY), ...retiring("") }, "without requirements"],
    "retiring a spec with notes": [{ ...spec(PAY, "## Notes\nKeep.\n"), ...retiring() }, "text besides"],
  },
});
