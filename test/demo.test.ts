import { expect, test } from "vitest";
import { PROJECT, run } from "./support/process.js";
import { Repo } from "./support/repo.js";

test("the demo shows a failing comment and exits 0", async () => {
  const { code, stdout } = await run(process.execPath, ["scripts/demo.js"], PROJECT);
  expect(code).toBe(0);
  expect(stdout).toMatch(/pmf failed: 2 new errors[^]*moves it to src\/checkout\/gate.ts[^]*renames it to totalOf/);
});

test.each(["shop", "skill-pack"])("examples/%s has no finding", async (example) => {
  expect(await new Repo(PROJECT).findings("-C", `examples/${example}`)).toEqual([]);
});
