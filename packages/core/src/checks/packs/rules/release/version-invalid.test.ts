import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { versionInvalid } from "./version-invalid.js";

testRule(versionInvalid, {
  valid: { "a pre-release with CRLF": kit({ VERSION: "1.2.0-rc.1\r\n" }) },
  invalid: {
    empty: [kit({ VERSION: "" }), "no semantic version"],
    "two numbers": [kit({ VERSION: "1.2" }), '"1.2"'],
    "a leading v": [kit({ VERSION: "v1.2.0" }), '"v1.2.0"'],
  },
});
