// Holds the model against what the real clients showed when `npm run clients -- --record` was last run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CLIENTS } from "@pmf/core/checks/clients/catalogue";
import { expect, test } from "vitest";
import { predict } from "../scripts/clients/predict.js";
import { TREES, trialsIn, USUAL_FILE, writeTree } from "../scripts/clients/tree.js";
import { Repo } from "./support/repo.js";

const read = (path: string) => readFileSync(join(import.meta.dirname, "..", path), "utf8");
const { versions, marks } = JSON.parse(read("scripts/clients/seen.json"));
const trials = await trialsIn(TREES);

/** Here the answer depends on the user's environment, which the model does not know. */
const DIFFERENT = ["opencode/config-with-unquoted-variable opencode"];

test.each(trials)("$client loads what the model says of $name", async ({ name, client, tree }) => {
  const repo = Repo.create();
  writeTree(repo.root, tree);
  repo.stage();
  const { clients } = await repo.pmfJson("context", tree.at ?? USUAL_FILE);
  const context = clients.find((one: { client: string }) => one.client === client);
  const key = `${name} ${client}`;
  const predicted = expect(predict(context, repo.root, tree).join(" "));
  (DIFFERENT.includes(key) ? predicted.not : predicted).toBe(marks[key]);
  if (tree.isSound) expect((await repo.pmf("check", "--offline")).code).toBe(0);
});

test("the model and the manual name the versions that were run", () => {
  const checked = CLIENTS.flatMap(({ id, checkedAgainst }) => (checkedAgainst ? [[id, checkedAgainst]] : []));
  expect(Object.fromEntries(checked)).toEqual(versions);
  for (const { title, checkedAgainst = "not run" } of CLIENTS)
    expect(read("docs/clients.md")).toMatch(new RegExp(String.raw`^\| ${title} +\| .*${checkedAgainst}`, "m"));
});
