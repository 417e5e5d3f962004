import { feature, STATE } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const advance = (repo: Repo, ...flags: string[]) => repo.pmf("advance", "checkout", "--offline", ...flags);
const FINISH = ["--to", "complete", "--reason", "small", "--no-case-study", "small", "--no-cache-hits", "none"];

test("ending and reopening leave no field that contradicts the phase", async () => {
  const repo = Repo.create();
  await repo.pmf("new", "checkout", "--type", "fix");
  repo.write({ [STATE]: { ...repo.json(STATE), status: "In Progress" } });
  await advance(repo, "--cancel", "not needed");
  expect(repo.json(STATE)).toMatchObject({ status: "cancelled", cancelled_reason: "not needed" });

  await advance(repo, "--to", "implement", "--reason", "needed after all");
  expect(repo.json(STATE).status).toBe("in_progress");
  expect(repo.read(STATE)).not.toMatch(/cancelled_reason|total_wall_time/);

  await advance(repo, ...FINISH);
  expect(repo.json(STATE)).toMatchObject({
    status: "complete",
    phases: { test: { status: "skipped", reason: "small" } },
  });
  expect(await advance(repo, "--cancel", "oops")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("complete already"),
  });

  await advance(repo, "--to", "test", "--reason", "a bug");
  await repo.pmf("case-study", "checkout");
  expect(repo.read(STATE)).not.toMatch(/"reason"|case_study_type|case_study_exempt_reason/);
});

test("a phase whose start is unknown gives no wall time, rather than too little", async () => {
  const repo = Repo.create(feature({ current_phase: "implement", work_type: "fix" }));
  await advance(repo);
  expect(await advance(repo, ...FINISH)).toMatchObject({ code: 0 });
  expect(await repo.pmfJson("measure", "checkout")).toMatchObject({ minutes: null });
});

test("a file that is not Markdown is no study", async () => {
  const repo = Repo.create(feature({ current_phase: "implement", work_type: "chore" }));
  expect(await advance(repo, "--case-study", STATE)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no Markdown file"),
  });
});
