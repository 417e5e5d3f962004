import { testRule } from "../../../testing/rule-tester.js";
import { adding, delta, modifying, OTHER_CHANGE, requirement, SPEC, spec } from "../../../testing/specs.js";
import { specInvalid } from "./spec-invalid.js";

const [PAY, BARE] = [requirement("Pay"), requirement("Pay", [])];
const TIPPING = delta(adding(requirement("Tip")));
const written = (text: string) => ({ [SPEC]: text, ...TIPPING });

testRule(specInvalid, {
  valid: {
    "notes, and an example in a fence": { ...spec(PAY, `## Notes\n~~~\n${adding(PAY)}~~~\n`), ...TIPPING },
    "a spec with only a Purpose": written("## Purpose\nTo sell.\n"),
    "a requirement that the change mends": { ...spec(BARE), ...delta(modifying(PAY)) },
    "one that another change mends": { ...spec(BARE), ...TIPPING, ...delta(modifying(PAY), OTHER_CHANGE) },
  },
  unaffected: { "a spec that no change applies to": spec(BARE), "a new spec": TIPPING },
  invalid: {
    "a requirement outside its section, once for all changes": [
      { ...spec(PAY, "## Notes\n", requirement("Late")), ...TIPPING, ...delta(modifying(PAY), OTHER_CHANGE) },
      {
        file: SPEC,
        message:
          'the spec has "Late" under "Notes", outside its Requirements section, so archiving will abort for add-pay and add-wallet',
      },
    ],
    "a delta that was copied": [written(adding(PAY)), "a delta's heading", "no Purpose"],
    "an empty Purpose": [written(`## Purpose\n\n## Requirements\n${PAY}`), "Purpose is empty"],
    "one name twice": [{ ...spec(PAY, PAY), ...TIPPING }, '"Pay" on line 8 too'],
    "an untouched requirement without a scenario": [{ ...spec(BARE), ...TIPPING }, '"Pay" has no scenario'],
    "a heading that groups requirements": [{ ...spec("### Checkout\n", PAY), ...TIPPING }, 'the heading "Checkout"'],
    "an earlier heading of that name": [
      written(`## Purpose\nTo sell.\n### Requirements\nNode.\n## Requirements\n${PAY}`),
      { line: 3, item: "requirements" },
    ],
    "an old fault, which a second change leaves old": [
      {
        before: { ...spec(BARE), ...TIPPING },
        files: { ...spec(BARE), ...TIPPING, ...delta(adding(requirement("Ship")), OTHER_CHANGE) },
      },
      { status: "existing" },
    ],
  },
});
