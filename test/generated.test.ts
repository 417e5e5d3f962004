import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadChecks } from "@pmf/core/checks/index";
import { ruleReference } from "@pmf/core/report/rule-reference";
import { SETTINGS_PARTS } from "@pmf/core/run/config-schema";
import { jsonSchemas } from "@pmf/core/run/json-schemas";
import { expect, test } from "vitest";

// `npm run docs` rewrites these files.

test("the rule reference matches the rules", async () => {
  await expect(ruleReference(await loadChecks())).toMatchFileSnapshot("../docs/rules.md");
});

test.each(Object.entries(jsonSchemas()))("schemas/%s matches the zod schema", async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../schemas/${name}`);
});

test("the configuration's page names every key", () => {
  const page = readFileSync(join(import.meta.dirname, "../docs/configuration.md"), "utf8");
  const keys = SETTINGS_PARTS.flatMap((part) => [
    ...Object.keys(part.keys),
    ...Object.keys(part.paths).map((key) => `paths.${key}`),
  ]);
  expect(keys.filter((key) => !page.includes(`\`${key}`))).toEqual([]);
});
