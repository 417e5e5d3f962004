import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, adding, delta, modifying, removing, renaming, requirement, spec } from "../../../testing/specs.js";
import { specDeltaInvalid } from "./spec-delta-invalid.js";

const [PAY, TIP] = [requirement("Pay"), requirement("Tip")];
const NO_SPACE = TIP.replace("### ", "###");
const onCart = (text: string) => ({ ...spec(PAY, requirement("Ship")), ...delta(text) });

testRule(specDeltaInvalid, {
  valid: {
    "a BOM, CRLF and a heading in lower case": onCart(`\ufeff## added requirements\n${TIP}`.replaceAll("\n", "\r\n")),
    "a removal in a list": onCart("## REMOVED Requirements\n* `### Requirement: Pay`\n"),
    "a rename without bullets or backticks": onCart(renaming("Pay", "Charge").replace(/- |`/g, "")),
    "a new name that is modified, and the old one added": onCart(
      renaming("Pay", "Charge") + modifying(requirement("Charge")) + adding(PAY),
    ),
    "a scenario whose body is code, beside an empty one": onCart(
      adding(requirement("Tip", []), "#### A\n```\na\n```\n#### B\n"),
    ),
    "a heading before the first requirement": onCart(adding("### Notes\nNone.\n", TIP)),
    "no space in a heading that follows another": onCart(adding(NO_SPACE)),
  },
  unaffected: { "a hidden folder": { [`${ACTIVE}/specs/.old/spec.md`]: "" } },
  invalid: {
    "a whole spec in place of a delta": [onCart(`## Requirements\n${TIP}`), "has no heading ## ADDED"],
    "a heading with nothing under it": [onCart(adding("### Tip\n")), "names no requirement"],
    "a scenario without a body, once": [
      onCart(adding(requirement("Tip", []), "#### Scenario: Later\n")),
      { item: "cart scenario Tip", line: 3 },
    ],
    "a requirement without text": [onCart(adding(TIP.replace("It SHALL work.", ""))), '"Tip" has no text'],
    "another heading among the requirements": [onCart(adding(TIP, "### Notes\nNone.\n")), 'takes the heading "Notes"'],
    "no space in the heading of a spec's first requirement": [
      delta(adding(NO_SPACE)),
      'takes the heading "Scenario: Works"',
    ],
    "a FROM alone": [onCart("## RENAMED Requirements\n- FROM: `### Requirement: Pay`\n- TO: Charge\n"), "has no TO"],
    "a TO alone": [onCart("## RENAMED Requirements\n- TO: `### Requirement: Charge`\n"), "has no FROM"],
    "one addition twice": [onCart(adding(TIP) + adding(TIP)), 'adds "Tip" twice'],
    "modifying its own addition": [onCart(adding(TIP) + modifying(TIP)), 'adds "Tip" and also modifies it'],
    "modifying an old name": [
      onCart(modifying(PAY) + renaming("Pay", "Charge")),
      { line: 3, hint: "Use the new name under MODIFIED." },
    ],
    "removing an old name, in any letter case": [
      onCart(renaming("Pay", "Charge") + removing("pay")),
      "and also removes it",
    ],
    "adding a new name": [onCart(renaming("Pay", "Tip") + adding(TIP)), "and also adds it"],
    "UTF-16": [{ [`${ACTIVE}/specs/cart/spec.md`]: Buffer.from(`\ufeff${adding(TIP)}`, "utf16le") }, "UTF-16"],
  },
});
