import { kit, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { versionMissing } from "./version-missing.js";

testRule(versionMissing, {
  valid: {
    "a file": kit(),
  },
  unaffected: {
    "a layout without one": marketplace(),
  },
  invalid: { "no file": [kit({ VERSION: null }), { subject: "VERSION" }] },
});
