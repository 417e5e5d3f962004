import { loadChecks } from "@pmf/core/checks/index";
import { ruleReference } from "@pmf/core/report/rule-reference";
import { jsonSchemas } from "@pmf/core/run/json-schemas";
import { expect, test } from "vitest";

// `npm run docs` rewrites these files.

test("the rule reference matches the rules", async () => {
  await expect(ruleReference(await loadChecks())).toMatchFileSnapshot("../docs/rules.md");
});

test.each(Object.entries(jsonSchemas()))("schemas/%s matches the zod schema", async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../schemas/${name}`);
});
