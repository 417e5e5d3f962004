import { LOG, STATE } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

/** Has pmf killed just before it calls a function of node:fs with a path of this ending. */
function killedAt(method: string, ending: string) {
  const script = `const fs = require("fs"), real = fs.${method};
fs.${method} = (...args) => {
  if (args.some((path) => String(path).endsWith("${ending}")) && (${method !== "rmSync"} || fs.existsSync(args[0]))) process.kill(process.pid, "SIGKILL");
  return real(...args);
};
require("module").syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--require ${new Repo().write({ "kill.cjs": script }).path("kill.cjs")}` };
}

async function afterKill(method: string, ending: string) {
  const repo = Repo.create();
  await repo.pmf("new", "checkout", "--type", "fix");
  repo.commit();
  repo.env = killedAt(method, ending);
  expect((await repo.pmf("advance", "checkout")).code).toBeNull();
  repo.env = {};
  expect(repo.git("ls-files", "--others")).toBe("");
  return repo;
}

test.each([
  ["before its first write", "renameSync", ".log.json", false],
  ["between its two writes", "renameSync", "state.json", true],
  ["after its last write", "rmSync", ".journal", true],
])("a command that is killed %s, and run again, takes its step once", async (_when, method, ending, isUndone) => {
  const repo = await afterKill(method, ending);
  const { code, stderr } = await repo.pmf("advance", "checkout");
  expect([code, stderr.includes("was undone"), stderr.includes("waiting")]).toEqual([0, isUndone, false]);
  expect([repo.json(STATE).current_phase, repo.json(LOG).events.length]).toEqual(["test", 2]);
});

test.each([
  ["a step that was whole", "rmSync", ".journal", false],
  ["half a step that has been committed", "renameSync", "state.json", true],
])("another command leaves %s as it is", async (_what, method, ending, commits) => {
  const repo = await afterKill(method, ending);
  if (commits) repo.commit();
  expect(await repo.pmf("task", "add", "checkout", "one")).toMatchObject({ code: 0, stderr: "" });
  expect(repo.json(LOG).events).toHaveLength(2);
});
