import { finished, STATE } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const broken = () => Repo.create({ [STATE]: "{", "a.txt": "" });

async function asPreCommit(repo: Repo, env: Record<string, string> = {}) {
  repo.env = { PRE_COMMIT: "1", ...env };
  return (await repo.pmf("check", "--staged", "--offline")).code;
}

test("pre-commit run --all-files judges the whole tree", async () => {
  expect(await asPreCommit(Repo.create(finished()))).toBe(0);
  expect(await asPreCommit(broken())).toBe(1);
  expect(await asPreCommit(broken().stage({ "b.txt": "" }).write({ "a.txt": "not staged" }))).toBe(1);
});

test("an old fault stops neither a commit with no change, nor a trial of what is staged", async () => {
  expect(await asPreCommit(broken(), { GIT_INDEX_FILE: ".git/index" })).toBe(0);
  expect(await asPreCommit(broken().stage({ "b.txt": "" }))).toBe(0);
});

test("pre-commit run --from-ref judges those commits", async () => {
  const repo = Repo.create(finished());
  repo.commit({ [STATE]: "{" });
  repo.commit({ "a.txt": "" });
  const since = (from: string) => asPreCommit(repo, { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: "HEAD" });
  expect([await since("HEAD~2"), await since("HEAD~1")]).toEqual([1, 0]);
});
