import { kit, KIT_MANIFEST, marketplace } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { manifestInvalid } from "./manifest-invalid.js";

testRule(manifestInvalid, {
  valid: { "an install tree": kit(), "a marketplace": marketplace() },
  invalid: {
    "bad JSON": [kit({ [KIT_MANIFEST]: '{"skills": [],}' }), "a trailing comma"],
    "missing keys, once": [kit({ [KIT_MANIFEST]: {} }), "skills is missing"],
    "a deleted manifest": [kit({ [KIT_MANIFEST]: null }), "does not exist"],
    "a plugin without a name": [marketplace({ "plugins/ops/.claude-plugin/plugin.json": {} }), "name is missing"],
    "an entry without a source": [marketplace({}, { source: undefined }), "plugins[0].source is missing"],
  },
});
