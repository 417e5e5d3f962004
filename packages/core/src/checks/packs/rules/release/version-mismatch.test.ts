import { kit, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { versionMismatch } from "./version-mismatch.js";

testRule(versionMismatch, {
  valid: {
    "the same version": kit(),
  },
  unaffected: {
    "an entry without one": marketplace(),
  },
  invalid: {
    "the package": [kit({ VERSION: "1.3.0" }), { file: "package.json", severity: "error" }],
    "the marketplace": [marketplace({}, { version: "0.9.0" }), { severity: "warning" }],
  },
  skipped: { "a version that is not valid": [kit({ VERSION: "soon" }), "not valid"] },
  fixed: {
    "the package": { "package.json": { version: "1.3.0" } },
  },
});
