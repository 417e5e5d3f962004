import { feature, finished } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { partialShipTerminal } from "./partial-ship-terminal.js";

testRule(partialShipTerminal, {
  valid: {
    false: finished({ partial_ship: false }),
  },
  unaffected: {
    "an unfinished feature": feature({ partial_ship: true }),
  },
  invalid: { "a finished feature": [finished({ partial_ship: true }), { line: 4 }] },
});
