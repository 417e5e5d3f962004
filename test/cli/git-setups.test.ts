import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter } from "node:path";
import { hookOn, SETTINGS, skill, skillText } from "@pmf/core/testing/packs";
import { feature } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const DEAD = skill("Read [the guide](references/guide.md).");
const PAGE = { "AGENTS.md": "Be brief.\n" };
const REAL_GIT = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();

function withScript(repo: Repo, path: string, body: string) {
  chmodSync(repo.write({ [path]: `#!/bin/sh\n${body}\n` }).path(path), 0o755);
  return repo;
}

describe("a core.hooksPath in the user's own settings", () => {
  function twoRepositories(hooksPath?: string) {
    const home = new Repo();
    home.write({ ".gitconfig": `[core]\nhooksPath = ${hooksPath ?? home.path("hooks")}\n` });
    const [repo, other] = [Repo.create(PAGE), Repo.create(PAGE)];
    repo.env = other.env = { HOME: home.root, GIT_CONFIG_GLOBAL: home.path(".gitconfig") };
    const commits = async () =>
      Promise.all([repo, other].map(async (one) => (await one.stage(DEAD).commitThroughHook("--allow-empty")).code));
    return { home, repo, commits };
  }

  test("is left alone, and init and doctor say what to do", async () => {
    const { home, repo } = twoRepositories();
    const advice = { stdout: expect.stringContaining("pmf hook install --shared") };
    expect(await repo.pmf("init", "--gates-only", "--action-repo", "acme/pmf")).toMatchObject({ code: 0, ...advice });
    expect([await repo.pmf("doctor"), await repo.pmf("hook", "install")]).toMatchObject(
      [1, 1].map((code) => ({ code, ...advice })),
    );
    expect(home.has("hooks")).toBe(false);
  });

  test("gets a block under --shared, which acts only where pmf is set up", async () => {
    const { home, repo, commits } = twoRepositories();
    expect((await repo.pmf("hook", "install", "--shared")).code).toBe(0);
    expect(await commits()).toEqual([1, 0]);
    await repo.pmf("hook", "uninstall");
    expect([await commits(), home.has("hooks/pre-commit")]).toEqual([[0, 0], true]);
    await repo.pmf("hook", "uninstall", "--shared");
    expect(home.has("hooks/pre-commit")).toBe(false);
  });

  test("has an earlier release's block replaced by one that spares the others", async () => {
    const { home, repo, commits } = twoRepositories();
    withScript(home, "hooks/pre-commit", '# >>> pmf ".": written by "pmf hook install"\nexit 1\n# <<< pmf "."');
    await repo.pmf("hook", "install");
    expect(await commits()).toEqual([1, 0]);
  });

  test("that switches hooks off still lets init write the rest", async () => {
    const { repo } = twoRepositories("/dev/null");
    expect(await repo.pmf("init", "--gates-only")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("hooks off"),
    });
    expect([repo.has(".pmf.yml"), (await repo.pmf("hook", "uninstall")).code]).toEqual([true, 0]);
  });
});

test("a hooks folder that is a link to a shared one gates only the clone that asked", async () => {
  const [shared, repo, other] = [new Repo(), Repo.create(PAGE), Repo.create(PAGE)];
  for (const one of [repo, other]) symlinkSync(shared.root, one.write({ ".git/hooks": null }).path(".git/hooks"));
  await repo.pmf("hook", "install");
  expect([await repo.stage(DEAD).commitThroughHook(), await other.stage(DEAD).commitThroughHook()]).toMatchObject([
    { code: 1 },
    { code: 0 },
  ]);
});

test("the commit that moves a project away from its hook is told so", async () => {
  const repo = Repo.create({ "web/.pmf.yml": "" });
  await repo.pmf("-C", "web", "hook", "install");
  repo.git("mv", "web", "site");
  expect(await repo.commitThroughHook()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("run pmf hook install there"),
  });
});

test("a record that a sparse checkout leaves out is not written over", async () => {
  const repo = Repo.create({ ...PAGE, ...feature() });
  repo.git("sparse-checkout", "set", "docs");
  expect(await repo.pmf("new", "checkout")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("sparse checkout"),
  });
  expect(repo.git("status", "--porcelain")).toBe("");
});

test("init --update keeps the workflows' repository under submodule.recurse", async () => {
  const repo = Repo.create(PAGE);
  await repo.pmf("init", "--gates-only", "--action-repo", "acme/pmf");
  repo.commit();
  repo.git("config", "submodule.recurse", "true");
  expect((await repo.pmf("init", "--update")).code).toBe(0);
  expect(repo.git("diff")).toBe("");
});

test("a teammate who has the committed hook and no pmf is given the command", async () => {
  const [repo, bin] = [Repo.create(PAGE), new Repo()];
  repo.git("config", "core.hooksPath", ".githooks");
  await repo.pmf("init", "--gates-only", "--action-repo", "acme/pmf");
  repo.git("config", "--remove-section", "pmf");
  symlinkSync(REAL_GIT, bin.path("git"));
  symlinkSync(process.execPath, bin.path("node"));
  repo.stage().env = { PATH: bin.root };
  expect((await repo.commitThroughHook()).stderr).toContain(
    "npm install --global --install-links git+https://github.com/acme/pmf.git",
  );
});

test("a program of the repository's is not started for one of the system's", async () => {
  const repo = withScript(Repo.create(PAGE), "node_modules/.bin/git", "echo >started; exit 1");
  repo.env = { PATH: ["node_modules/.bin", process.env.PATH].join(delimiter) };
  expect([(await repo.pmf("check", "--offline")).code, repo.has("started")]).toEqual([0, false]);
});

test.each([
  ["2.25.1", true],
  ["2.30.0.windows.1", false],
  ["3.0.0", false],
])("git %s is too old: %s", async (version, isOld) => {
  const bin = withScript(
    new Repo(),
    "git",
    `case "$*" in *version) echo git version ${version};; *) exec "${REAL_GIT}" "$@";; esac`,
  );
  const repo = Repo.create(PAGE);
  repo.env = { PATH: [bin.root, process.env.PATH].join(delimiter) };
  const { code, stderr } = await repo.pmf("check", "--offline");
  expect([code, stderr.includes(`git ${version} is older than 2.30`)]).toEqual([0, isOld]);
});

test("a pointer of Git LFS is a skip, and what its file had is not new", async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"7".repeat(64)}\nsize 3\n`;
  const repo = Repo.create(PAGE).stage({ [SETTINGS]: pointer });
  expect(await repo.pmf("check", "--staged", "--offline")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Git LFS"),
  });
  repo.commit();
  repo.write({ [SETTINGS]: "{" });
  expect([await repo.findings(), await repo.findings("--base", "HEAD")]).toEqual([
    [`SETTINGS_INVALID ${SETTINGS}`],
    [],
  ]);
});

test("a clone as Git for Windows makes it has the findings of any other", async () => {
  const origin = Repo.create().write({
    "skills/prune/SKILL.md": skillText("prune", "Read `references/gone.md`.\n"),
    "shared/hooks/start.sh": "echo\n",
    [SETTINGS]: hookOn("Stop", 'sh "$CLAUDE_PROJECT_DIR/.claude/hooks/start.sh"'),
    "AGENTS.md": "Read [the skill](.claude/skills/prune/SKILL.md).\n\nThe gate was in `src/gate.ts`.\n",
    "src/gate.ts": "gate\n",
    "src/cart.ts": "cart\n",
  });
  mkdirSync(origin.path(".claude"), { recursive: true });
  symlinkSync("../skills", origin.path(".claude/skills"));
  symlinkSync("../shared/hooks", origin.path(".claude/hooks"));
  origin.commit();
  const reportsUnder = async (...settings: string[]) => {
    const clone = new Repo();
    clone.git("clone", "--quiet", ...settings.flatMap((setting) => ["--config", setting]), origin.root, ".");
    clone.git("mv", "src/gate.ts", "src/door.ts");
    return [await clone.pmfJson("check", "--offline"), await clone.pmfJson("check", "--offline", "--base", "HEAD")];
  };
  const usual = await reportsUnder("core.symlinks=true", "core.autocrlf=false");
  expect(usual[0].found.skills).toBe(1);
  expect(await reportsUnder("core.symlinks=false", "core.autocrlf=true")).toEqual(usual);
});
