import { ACTIVE, backlog, change, task } from "@pmf/core/testing/specs";
import { expect, test } from "vitest";
import { Repo } from "./support/repo.js";
import { Hosted } from "./support/runner.js";

const records = {
  ...backlog(task("TASK-1", { criteria: "- [ ] #1 Cards work" })),
  ...change(ACTIVE, "- [x] 1.1 Plan\n- [ ] 1.2 Charge"),
};

test("two pull requests that take the next id pass alone, and the second fails after the first", async () => {
  const [ours, theirs] = [task("TASK-2", { title: "Ship" }), task("TASK-2", { title: "Refund" })];
  const alone = await Hosted.start(records);
  expect((await alone.run("pr-integrity", alone.pullRequest(theirs))).code).toBe(0);
  const later = await Hosted.start({ ...records, ...ours });
  expect(await later.run("pr-integrity", later.pullRequest(theirs))).toMatchObject({
    code: 1,
    errors: [expect.stringMatching(/Refund.*BACKLOG_ID_TWICE/)],
  });
});

test("init can set up the gates alone, whose hook then refuses a fault", async () => {
  const repo = Repo.create(records);
  expect((await repo.pmf("init", "--gates-only", "--action-repo", "acme/pmf")).stdout).toContain(
    "Found 1 OpenSpec change and 1 Backlog.md task.",
  );
  expect(repo.stage().git("diff", "--cached", "--name-only").split("\n")).toEqual([
    ".github/workflows/pr-integrity.yml",
    ".github/workflows/write-time-check.yml",
    ".pmf.yml",
  ]);
  expect((await repo.pmf("doctor")).code).toBe(0);
  repo.stage(task("TASK-1", { status: "Done", criteria: "- [ ] #1 Cards work" }));
  expect(await repo.commitThroughHook()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("BACKLOG_CRITERION_OPEN"),
  });
});

test("status and the dashboard list them with their open tasks", async () => {
  const repo = Repo.create(records);
  expect((await repo.pmf("status")).stdout).toMatch(
    /add-pay +OpenSpec change +active +1\/2 +1\.2\nTASK-1 Pay +Backlog.md task +To Do +0\/1 +#1/,
  );
  expect((await repo.pmf("status", "task-1")).stdout).toContain("Cards work");
  await repo.pmf("dashboard", "--output", "a.html");
  expect(repo.read("a.html")).toMatch(/add-pay[^]*Charge/);
});
