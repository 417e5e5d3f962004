import { chmodSync, cpSync, lstatSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { feature, finished, LOG, moved, STATE, STUDY, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { StandIn } from "../support/github/stand-in.js";
import { TOKEN } from "../support/github/state.js";
import { installed, run } from "../support/process.js";
import { Repo } from "../support/repo.js";

const HOOK = ".git/hooks/pre-commit";
const unlogged = feature({ current_phase: "test" });
const refused = (code: string) => ({ code: 1, stderr: expect.stringContaining(code) });
const ACCEPTED = { code: 0 };

async function hooked(repo = Repo.create(feature())) {
  expect((await repo.pmf("hook", "install")).code).toBe(0);
  return repo;
}

function executable(repo: Repo, path: string, text: string) {
  chmodSync(repo.write({ [path]: text }).path(path), 0o755);
  return text;
}

describe("a commit", () => {
  test("is refused without its log event or timing, with the mend, and accepted with both", async () => {
    const repo = await hooked();
    const right = moved("implement", "test");
    expect(await repo.stage(unlogged).commitThroughHook()).toMatchObject(refused("ISO 8601"));
    const onlyStateStaged = repo.stage({ [STATE]: right[STATE] ?? null }).write(right);
    expect(await onlyStateStaged.commitThroughHook()).toMatchObject(refused("PHASE_TRANSITION_NO_LOG"));
    expect(await repo.stage().commitThroughHook()).toMatchObject(ACCEPTED);
    expect(await repo.stage({ "a.txt": "" }).commitThroughHook("--amend")).toMatchObject(ACCEPTED);
  });

  test("may be amended into another right phase change", async () => {
    const repo = await hooked();
    repo.commit(moved("implement", "test"));
    expect(await repo.stage(moved("implement", "review")).commitThroughHook()).toMatchObject(refused("NO_TIMING"));
    expect(await repo.commitThroughHook("--amend")).toMatchObject(ACCEPTED);
  });

  test("that touches nothing of ours prints nothing, whatever is wrong already", async () => {
    const repo = await hooked(Repo.create({ [STATE]: "{", "old.txt": "" }));
    expect(await repo.stage({ "new.txt": "", "old.txt": null }).commitThroughHook()).toEqual({
      code: 0,
      stdout: "",
      stderr: "",
    });
  });

  test("that is the first is judged too", async () => {
    const repo = await hooked(Repo.create());
    expect(await repo.stage(feature()).commitThroughHook()).toMatchObject(refused("the feature starts in implement"));
    expect(await repo.stage(moved("tasks", "implement")).commitThroughHook()).toMatchObject(ACCEPTED);
  });

  test("is judged by the index alone", async () => {
    const repo = await hooked();
    expect(
      await repo
        .stage({ [STATE]: "{" })
        .write(feature())
        .commitThroughHook(),
    ).toMatchObject(refused("INVALID_JSON"));
    expect(
      await repo
        .stage(feature({ note: "fine" }))
        .write({ [STATE]: "{" })
        .commitThroughHook(),
    ).toMatchObject(ACCEPTED);
  });

  test("with -a or a path is judged by the index that git makes for it", async () => {
    const repo = (await hooked(Repo.create({ ...feature(), "a.txt": "" }))).write({ ...unlogged, "a.txt": "edited" });
    expect(await repo.commitThroughHook("-a")).toMatchObject(refused("NO_LOG"));
    expect(await repo.commitThroughHook(STATE)).toMatchObject(refused("NO_LOG"));
    expect(await repo.stage().commitThroughHook("a.txt")).toMatchObject(ACCEPTED);
  });

  test("leaves out a file that was only announced with add -N", async () => {
    const repo = (await hooked()).stage({ "a.txt": "a" }).write({ [LOG]: { events: [] } });
    repo.git("add", "--intent-to-add", LOG);
    expect(await repo.commitThroughHook()).toMatchObject(ACCEPTED);
  });

  test("that only deletes a linked study is refused", async () => {
    const repo = await hooked(Repo.create({ ...finished({ case_study: STUDY }), ...study("") }));
    expect(await repo.stage({ [STUDY]: null }).commitThroughHook()).toMatchObject(refused("CASE_STUDY_LINK_BROKEN"));
  });

  test.each([
    ["merge", "--no-ff", "--no-commit"],
    ["merge", "--squash"],
  ])("after %s %s takes over the other side's phase and findings, but adds none", async (...merge) => {
    const repo = await hooked();
    repo.git("checkout", "--quiet", "-b", "topic");
    repo.commit({ ...unlogged, ...study("untagged", "2026-04-22") });
    repo.git("checkout", "--quiet", "main");
    repo.commit({ "a.txt": "" });
    repo.git(...merge, "topic");
    expect(await repo.stage(feature({ current_phase: "review" })).commitThroughHook()).toMatchObject(refused("NO_LOG"));
    expect(await repo.stage(unlogged).commitThroughHook()).toMatchObject(ACCEPTED);
  });

  test("in a linked worktree is judged, also for a project in a folder", async () => {
    const inApp = (files: typeof unlogged) => ({ [`app/${STATE}`]: files[STATE] ?? null });
    const repo = Repo.create(inApp(feature()));
    const linked = new Repo();
    repo.git("worktree", "add", "--quiet", "--detach", linked.root);
    await hooked(new Repo(linked.path("app")));
    expect(await linked.write(inApp(unlogged)).commitThroughHook("-a")).toMatchObject(
      refused("from implement to test"),
    );
  });

  test("asks only for the numbers that it adds, and goes through when GitHub does not answer", async () => {
    const github = await StandIn.start();
    const repo = await hooked(Repo.create(study("PR #1")));
    repo.env = { ...github.env, GH_TOKEN: TOKEN, PMF_OFFLINE: undefined };
    expect([await repo.stage(study("See PR #1")).commitThroughHook(), github.requests]).toMatchObject([ACCEPTED, []]);
    github.faults.push({ on: /graphql/ });
    expect(await repo.stage(study("PR #1, PR #2")).commitThroughHook()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("no answer in time"),
    });
  });
});

describe("install and uninstall", () => {
  test("can be repeated, and leave nothing behind", async () => {
    const repo = await hooked();
    const hook = repo.read(HOOK);
    expect((await hooked(repo)).read(HOOK)).toBe(hook);
    for (const word of ["Removed", "is not in"]) expect((await repo.pmf("hook", "uninstall")).stdout).toContain(word);
    expect(repo.has(HOOK)).toBe(false);
  });

  test.each(["a shell script", "another language", "a link"])(
    "keep a hook that is %s running, and restore it",
    async (kind) => {
      const repo = Repo.create(feature());
      const script =
        kind === "another language"
          ? '#!/usr/bin/env node\nrequire("fs").writeFileSync("ran", "")\n'
          : "#!/bin/sh -e\ntouch ran\nexit 0\n";
      executable(repo, kind === "a link" ? "theirs" : HOOK, script);
      if (kind === "a link") symlinkSync("../../theirs", repo.path(HOOK));
      await hooked(await hooked(repo));
      expect(await repo.stage(unlogged).commitThroughHook()).toMatchObject(refused("NO_LOG"));
      expect([await repo.stage(moved("implement", "test")).commitThroughHook(), repo.has("ran")]).toMatchObject([
        ACCEPTED,
        true,
      ]);
      await repo.pmf("hook", "uninstall");
      expect([repo.read(HOOK), lstatSync(repo.path(HOOK)).isSymbolicLink()]).toEqual([script, kind === "a link"]);
    },
  );

  test("respect core.hooksPath, and put no path of this machine into a hook that may be committed", async () => {
    const repo = Repo.create(feature());
    repo.git("config", "core.hooksPath", ".githooks");
    expect((await hooked(repo)).read(".githooks/pre-commit")).not.toContain(installed());
    expect(await repo.stage(unlogged).commitThroughHook()).toMatchObject(refused("NO_LOG"));
  });

  test("the hook tries node_modules, the installing path and PATH, and then names the mend", async () => {
    const [repo, elsewhere] = [Repo.create(feature()).stage(unlogged), new Repo()];
    cpSync(join(installed(), "dist/pmf"), elsewhere.path("it's here"), { recursive: true });
    await run(process.execPath, [elsewhere.path("it's here/index.js"), "hook", "install"], repo.root);
    executable(repo, "node_modules/.bin/pmf", "#!/bin/sh\necho local; exit 1");
    executable(elsewhere, "bin/pmf", "#!/bin/sh\necho global; exit 1");
    repo.env = { PATH: `${elsewhere.path("bin")}:/usr/bin:/bin` };
    for (const [expected, gone] of [
      ["local", repo.path("node_modules")],
      ["NO_LOG", elsewhere.path("it's here")],
      ["global", elsewhere.path("bin")],
    ] as const) {
      expect(await repo.commitThroughHook()).toMatchObject(refused(expected));
      rmSync(gone, { recursive: true });
    }
    expect(await repo.commitThroughHook()).toMatchObject(
      refused("npm install --global --install-links git+https://github.com/org/pmf.git && pmf hook install"),
    );
  });
});
