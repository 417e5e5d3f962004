import { expect, test } from "vitest";
import { PROJECT, run } from "./support/process.js";
import { Repo } from "./support/repo.js";

test("the demo shows a failing comment and exits 0", async () => {
  const { code, stdout } = await run(process.execPath, ["scripts/demo.js"], PROJECT);
  expect(code).toBe(0);
  expect(stdout).toMatch(/pmf failed: 1 new error[^]*moves it to src\/checkout\/gate.ts/);
});

test.each(["shop", "skill-pack"])("examples/%s has no finding", async (example) => {
  expect(await new Repo(PROJECT).findings("-C", `examples/${example}`)).toEqual([]);
});
