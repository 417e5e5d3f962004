import { execFileSync } from "node:child_process";
import { chmodSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { feature, LOG, moved, STATE } from "@pmf/core/testing/records";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { installed, run } from "../support/process.js";
import { Repo } from "../support/repo.js";

const unlogged = feature({ current_phase: "test" });
const REFUSED = { code: 1, stderr: expect.stringContaining("NO_LOG") };
const check = () => `"${process.execPath}" "${join(installed(), "dist/pmf/index.js")}" check --staged`;

function withHook(repo: Repo, path: string, body: string) {
  chmodSync(repo.write({ [path]: `#!/bin/sh\n${body}\n` }).path(path), 0o755);
  return repo;
}

test.each(["a checkout", "a linked worktree", "--work-tree"])(
  "a hook that changes folder reads the index of %s",
  async (kind) => {
    const main = withHook(
      Repo.create({ [`web/${STATE}`]: { current_phase: "implement" } }),
      ".git/hooks/pre-commit",
      `cd web && ${check()}`,
    );
    const repo = kind === "a linked worktree" ? new Repo() : main;
    if (repo !== main) main.git("worktree", "add", "--quiet", repo.root);
    repo.stage({ [`web/${STATE}`]: { current_phase: "test" } });
    const gitFolder = new Repo().path("git");
    if (kind === "--work-tree") renameSync(main.path(".git"), gitFolder);
    const flags = kind === "--work-tree" ? [`--git-dir=${gitFolder}`, `--work-tree=${repo.root}`] : [];
    expect(await run("git", [...flags, "commit", "--message", "a"], repo.root, { PMF_OFFLINE: "1" })).toMatchObject(
      REFUSED,
    );
  },
);

test("the hook works with no node on PATH", async () => {
  const [repo, bin] = [Repo.create(feature()), new Repo()];
  await repo.pmf("hook", "install");
  symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), bin.path("git"));
  repo.stage(unlogged).env = { PATH: bin.root };
  expect(await repo.commitThroughHook()).toMatchObject(REFUSED);
});

test("an amend that takes an advance back passes, with shells between git and pmf", async () => {
  const repo = withHook(
    Repo.create(feature()),
    ".git/hooks/pre-commit",
    `sh -c 'sh -c "$0; exit \\$?"; exit $?' '${check()}'`,
  );
  repo.commit(moved("implement", "test"));
  repo.stage({ ...feature({ note: 1 }), [LOG]: null });
  expect([(await repo.commitThroughHook()).code, (await repo.commitThroughHook("--amend")).code]).toEqual([1, 0]);
});

describe("a hook manager", () => {
  test("husky gets the block in its own file", async () => {
    const repo = withHook(
      Repo.create({ ...feature(), ".husky/pre-commit": "true\n" }),
      ".husky/_/pre-commit",
      "sh -e .husky/pre-commit",
    );
    repo.git("config", "core.hooksPath", ".husky/_");
    await repo.pmf("hook", "install");
    expect(repo.read(".husky/_/pre-commit")).not.toContain("pmf");
    expect(await repo.stage(unlogged).commitThroughHook()).toMatchObject(REFUSED);
    await repo.pmf("hook", "uninstall");
    expect(repo.read(".husky/pre-commit")).toBe("true\n");
  });

  test.each([
    ["lefthook.yml", "# ours\n"],
    [
      "lefthook.yml",
      "pre-commit:\n  parallel: true\n  commands:\n    lint:\n      run: lint\npre-push:\n  commands: {}\n",
    ],
    ["lefthook.yml", "pre-commit:\n    jobs:\n        - run: lint\n"],
    [".pre-commit-config.yaml", "repos:\n-   repo: meta\n    hooks: [{ id: identity }]\nfail_fast: true\n"],
  ])("%s gains a call, and is restored (%#)", async (path, text) => {
    const repo = Repo.create({ ...feature(), [path]: text });
    expect((await repo.pmf("hook", "install")).stdout).toContain("install, or git will not call it");
    expect(JSON.stringify(load(repo.read(path)))).toContain('"sh .pmf-hook.sh"');
    expect((await run("sh", [".pmf-hook.sh"], repo.stage(unlogged).root, { PMF_OFFLINE: "1" })).code).toBe(1);
    await repo.pmf("hook", "uninstall");
    expect([repo.read(path), repo.has(".pmf-hook.sh")]).toEqual([text, false]);
  });

  test("a configuration that pmf cannot edit is left alone, and the lines are given", async () => {
    const text = "pre-commit: { commands: { lint: { run: lint } } }\n";
    const repo = Repo.create({ ...feature(), "lefthook.yml": text });
    expect([(await repo.pmf("hook", "install")).stdout, repo.read("lefthook.yml")]).toEqual([
      expect.stringContaining("run: sh .pmf-hook.sh"),
      text,
    ]);
  });
});

test("a fresh clone is told what it lacks, and doctor names each mend", async () => {
  const origin = Repo.create(undefined, "--initial-branch=trunk");
  await origin.pmf("init");
  expect(origin.read(".github/workflows/write-time-check.yml")).toContain("branches: [trunk]");
  origin.commit();
  const clone = new Repo();
  clone.git("clone", "--quiet", origin.root, ".");
  clone.env = { CI: "" };
  expect((await clone.pmf("status")).stderr).toContain("pmf hook install");
  expect(await clone.pmf("doctor")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/missing +hook.*\nmissing +merge driver.*\nbroken.*placeholder/),
  });
  await clone.pmf("hook", "install");
  clone.git("rm", "-r", "--quiet", ".github");
  await clone.pmf("init", "--action-repo", "acme/pmf");
  expect([await clone.pmf("doctor"), await clone.pmf("status")]).toMatchObject([{ code: 0 }, { stderr: "" }]);
  expect((await clone.write({ ".pmf.yml": "paths: { logs: logs }" }).pmf("doctor")).stdout).toMatch(
    /outdated +merge driver/,
  );
  expect((await clone.write({ ".pmf.yml": "rulez: {}" }).pmf("doctor")).stdout).toMatch(
    /broken +configuration .*rulez/,
  );
});

test("init in a subfolder says that it sets the root up, and --here takes the folder", async () => {
  const repo = Repo.create({ "web/a.txt": "" });
  expect((await repo.pmf("-C", "web", "init", "--dry-run")).stdout).toContain(`This sets up ${repo.root}`);
  await repo.pmf("-C", "web", "init", "--here");
  expect([repo.has("web/.pmf.yml"), repo.has(".pmf.yml")]).toEqual([true, false]);
});
