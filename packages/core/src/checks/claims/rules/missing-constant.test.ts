import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { missingConstant } from "./missing-constant.js";

const READ = { "src/a.ts": "  const url = process.env.SHOP_URL;" };
const gone = (text: string, others = {}) => changeUnder(text, { ...READ, ...others }, { "src/a.ts": "" });

testRule(missingConstant, {
  valid: {
    "a variable that a workflow still sets": gone("Set `SHOP_URL`.", { "ci.yml": "SHOP_URL: a" }),
    "one that an example file still offers": gone("Set `SHOP_URL`.", { ".env.example": "# SHOP_URL=" }),
    "a deleted example file": changeUnder("Set `SHOP_URL`.", { ".env.example": "SHOP_URL=" }, { ".env.example": null }),
    "a sample with a constant of its own": gone(block("SHOP_URL = 1", "python")),
  },
  invalid: {
    "a variable that nothing reads any more": [gone("Set `SHOP_URL`."), { severity: "warning", item: "SHOP_URL" }],
    "one that a command sets": [gone(block("SHOP_URL=a npm start", "sh")), "SHOP_URL does not exist any more"],
    "a renamed constant": [
      changeUnder("Raise `MAX_ITEMS`.", { "a.py": "MAX_ITEMS = 5" }, { "a.py": "ITEM_LIMIT = 5" }),
      "renames it to ITEM_LIMIT",
    ],
  },
  fixed: { "a renamed constant": { "AGENTS.md": "Raise `ITEM_LIMIT`." } },
});
