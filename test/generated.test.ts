import { ruleReference } from "@pmf/core/report/rule-reference";
import { expect, test } from "vitest";

// `npm run docs` rewrites these files.

test("the rule reference matches the rules", async () => {
  await expect(ruleReference()).toMatchFileSnapshot("../docs/rules.md");
});
