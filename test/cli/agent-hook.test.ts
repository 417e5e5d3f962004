import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { programFile } from "@pmf/core/support/programs";
import { SETTINGS } from "@pmf/core/testing/packs";
import { feature, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";
import { temporaryFolder } from "../support/temporary.js";

const ENTRY = ".claude/cache/dev/build.json";
const THEIRS = '{\n\t"hooks": {\n\t\t"Stop": [{ "hooks": [{ "type": "command", "command": "true" }] }]\n\t}\n}\n';
const GUIDE = "[old](old.md)\n\nThe till is in `src/till.ts`.\n";
const MOVE = { "src/till.ts": null, "src/counter.ts": "export {};\n" };
const RELEASED =
  'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true';

async function hooked(files = {}) {
  const repo = Repo.create({ [SETTINGS]: THEIRS, "AGENTS.md": GUIDE, "src/till.ts": "export {};\n", ...files });
  await repo.pmf("hook", "install", "--claude");
  repo.commit();
  return repo;
}

/** Runs the installed command as Claude Code does. */
function fire(repo: Repo, hook_event_name: string, fields: object | string = {}, env = {}) {
  const { command } = repo.json(SETTINGS).hooks[hook_event_name].at(-1).hooks[0];
  const input =
    typeof fields === "string"
      ? fields
      : JSON.stringify({ session_id: "a", prompt_id: "p", cwd: repo.root, hook_event_name, ...fields });
  const { status, stdout } = spawnSync("/bin/sh", ["-c", command], {
    input,
    encoding: "utf8",
    env: { ...process.env, CLAUDE_PROJECT_DIR: repo.root, ...env },
  });
  expect(status).toBe(0);
  return stdout ? JSON.parse(stdout) : undefined;
}

async function prompted(files = {}) {
  const repo = await hooked(files);
  expect(fire(repo, "UserPromptSubmit")).toBeUndefined();
  return repo;
}

/** What the agent is told when it wants to stop. */
const stop = (repo: Repo, fields = {}, event = "Stop") =>
  fire(repo, event, fields)?.hookSpecificOutput?.additionalContext;

function worktreeOf(repo: Repo, name: string) {
  repo.git("worktree", "add", "--quiet", `.claude/worktrees/${name}`);
  return new Repo(repo.path(`.claude/worktrees/${name}`));
}

function pathWith(...programs: string[]) {
  const folder = temporaryFolder();
  for (const name of programs) symlinkSync(programFile(name), join(folder, name));
  return folder;
}

describe("setting up", () => {
  test("install can be repeated, raises no finding, and uninstall restores every byte", async () => {
    const repo = await hooked({ "AGENTS.md": "" });
    await repo.pmf("hook", "install", "--claude");
    expect([repo.git("status", "--porcelain"), await repo.findings()]).toEqual(["", []]);
    await repo.pmf("hook", "uninstall");
    expect(repo.read(SETTINGS)).toBe(THEIRS);
  });

  test("only a read of the configured cache starts the hook", async () => {
    const repo = await hooked({ ".pmf.yml": "paths:\n  cache: notes/cache\n", "notes/cache/a.json": "{}" });
    expect(repo.json(SETTINGS).hooks.PostToolUse[0].hooks[0].if).toBe("Read(/notes/cache/**)");
  });

  test("an earlier release's hooks go on working, doctor reports them, and init --update renews them", async () => {
    const group = [{ hooks: [{ type: "command", command: RELEASED, timeout: 90 }] }];
    const repo = await hooked();
    repo.commit({ [SETTINGS]: { hooks: { SessionStart: group, PostToolUse: group, Stop: group } } });
    fire(repo, "SessionStart");
    expect(fire(repo.write(MOVE), "Stop", { prompt_id: undefined })).toMatchObject({ decision: "block" });

    const state = async () =>
      (await repo.pmfJson("doctor")).parts.find(({ part }: { part: string }) => part === "Claude Code hooks").state;
    expect(await state()).toBe("outdated");
    expect((await repo.pmfJson("init", "--update")).updated).toContain(SETTINGS);
    expect(await state()).toBe("ok");
    expect(repo.json(SETTINGS).hooks.Stop).toMatchObject([{ hooks: [{ timeout: 90 }] }]);
  });

  test("a team's own way to call pmf is kept", async () => {
    const own = { hooks: [{ type: "command", command: "npx pmf agent-hook" }] };
    const repo = await hooked({ [SETTINGS]: { hooks: { Stop: [own] } } });
    expect(repo.json(SETTINGS).hooks.Stop).toEqual([own]);
  });
});

test("the agent learns its next step, and a read of the cache is recorded", async () => {
  const repo = await hooked({ ...feature({ current_phase: "tasks" }), [ENTRY]: { key: "build", value: "make" } });
  expect(fire(repo, "SessionStart", { source: "startup" }).hookSpecificOutput).toEqual({
    hookEventName: "SessionStart",
    additionalContext: expect.stringMatching(/^The active feature is checkout, in tasks. Next: .* task add checkout/),
  });
  for (const path of [ENTRY, "AGENTS.md"])
    fire(repo, "PostToolUse", { tool_name: "Read", tool_input: { file_path: repo.path(path) } });
  expect(repo.json(STATE).cache_hits).toMatchObject([{ key: "build", level: "L1", skill: "dev" }]);
});

describe("the agent answers for", () => {
  test("its own errors, three times at most, and not again at the next prompt", async () => {
    const repo = (await prompted()).write(MOVE);
    const answers = [false, true, true, true].map((stop_hook_active) => fire(repo, "Stop", { stop_hook_active }));
    expect(answers[0].hookSpecificOutput.additionalContext).toMatch(/1 new error[^]*src\/counter\.ts/);
    expect(answers.map((answer) => Object.keys(answer).join())).toEqual([
      ...Array(3).fill("hookSpecificOutput"),
      "systemMessage",
    ]);
    expect(fire(repo, "Stop")).toBeUndefined();
  });

  test("what it has committed, and the command that it is given mends that", async () => {
    const repo = await prompted();
    repo.commit(MOVE);
    const [, command = ""] = /; (\S[^;]* check --fix --base \w+ -C \S+) does that/.exec(stop(repo)) ?? [];
    spawnSync("/bin/sh", ["-c", `${command} --offline`], { cwd: temporaryFolder() });
    expect([repo.read("AGENTS.md"), stop(repo)]).toEqual([GUIDE.replace("till.ts", "counter.ts"), undefined]);
  });

  test("a function that it renames", async () => {
    const cart = (name: string) => ({ "src/cart.ts": `export function ${name}(cart) {\n  return cart.sum;\n}\n` });
    const repo = await prompted({ "AGENTS.md": "Call `priceOf()`.\n", ...cart("priceOf") });
    expect(stop(repo.write(cart("totalOf")))).toContain("renames it to totalOf");
  });

  test("a move of a file that was never committed", async () => {
    const repo = (await hooked()).write({ "CLAUDE.md": "See `src/new.ts`.\n", "src/new.ts": "1\n" });
    fire(repo, "UserPromptSubmit");
    expect(stop(repo.write({ "src/new.ts": null, "src/newer.ts": "1\n" }))).toContain("src/new.ts");
  });

  test("what it did before a compaction", async () => {
    const repo = (await prompted()).write(MOVE);
    fire(repo, "SessionStart", { source: "compact" });
    expect(stop(repo)).toContain("src/till.ts");
  });

  test("a worktree that it enters and commits in", async () => {
    const repo = await prompted();
    const side = worktreeOf(repo, "side");
    side.commit(MOVE);
    expect(stop(repo, { cwd: side.path("src") })).toContain("src/till.ts");
  });

  test("a worktree that it has made and left, but not one that another has made", async () => {
    const repo = await prompted();
    const transcript = new Repo().write({ log: "git worktree add .claude/worktrees/mine" }).path("log");
    const [mine] = ["mine", "theirs"].map((name) => worktreeOf(repo, name).write(MOVE));
    expect(stop(repo, { transcript_path: transcript })).toMatch(new RegExp(`1 new error.*\nIn ${mine?.root}: `));
  });

  test("what it has merged from a worktree that is gone", async () => {
    const repo = await prompted();
    const side = worktreeOf(repo, "side");
    side.commit(MOVE);
    repo.git("merge", "--quiet", "side");
    repo.git("worktree", "remove", side.root);
    expect(stop(repo)).toContain("src/till.ts");
  });

  test("a branch that it has committed on and left", async () => {
    const repo = await prompted();
    repo.git("checkout", "--quiet", "-b", "side");
    repo.commit(MOVE);
    repo.git("checkout", "--quiet", "main");
    expect(stop(repo)).toMatch(/1 new error.*\nOn the branch side: /);
  });

  test("a subagent's worktree, but not for a folder that the subagent shares", async () => {
    const repo = (await prompted()).write(MOVE);
    expect(stop(repo, { agent_id: "a1b2" }, "SubagentStop")).toBeUndefined();
    const { root } = worktreeOf(repo, "agent-a1b2").write(MOVE);
    expect(stop(repo, { agent_id: "a1b2", cwd: root }, "SubagentStop")).toContain("src/till.ts");
  });

  test("a subagent in the background, once that has ended", async () => {
    const repo = (await prompted()).write(MOVE);
    expect(stop(repo, { background_tasks: [{ type: "subagent", status: "running" }] })).toBeUndefined();
    fire(repo, "UserPromptSubmit");
    expect(stop(repo, { background_tasks: [{ type: "shell", status: "running" }] })).toContain("src/till.ts");
  });

  test("a configuration that it breaks", async () => {
    expect(stop((await prompted()).write({ ".pmf.yml": "rulez: 1" }))).toMatch(/\.pmf\.yml.*rulez/);
  });
});

describe("the agent does not answer for", () => {
  test.each(["UserPromptSubmit", "SessionStart"])("what was broken before %s", async (event) => {
    const repo = (await prompted()).write({ ...MOVE, "CLAUDE.md": "[earlier](earlier.md)" });
    fire(repo, event, { source: "resume" });
    expect(fire(repo.write({ "CLAUDE.md": "More. [earlier](earlier.md)" }), "Stop")).toBeUndefined();
  });

  test("what was broken in a worktree before it went there", async () => {
    const repo = await hooked();
    const side = worktreeOf(repo, "side").write(MOVE);
    fire(repo, "UserPromptSubmit");
    expect(fire(repo, "Stop", { cwd: side.write({ "a.txt": "a" }).root })).toBeUndefined();
  });

  test.each([
    ["checkout", "--quiet"],
    ["merge", "--ff-only"],
    ["merge", "--no-ff", "--no-edit", "--no-verify"],
  ])("what git %s %s brings", async (...command) => {
    const repo = await hooked();
    repo.git("checkout", "--quiet", "-b", "theirs");
    repo.commit({ ...MOVE, "CLAUDE.md": "[gone](gone.md)" });
    repo.git("checkout", "--quiet", "main");
    fire(repo, "UserPromptSubmit");
    repo.git(...command, "theirs");
    repo.commit({ "GEMINI.md": "[own](own.md)" });
    expect(stop(repo)).toMatch(/1 new error.*\nGEMINI\.md/);
  });

  test("anything in plan mode", async () => {
    expect(fire((await prompted()).write(MOVE), "Stop", { permission_mode: "plan" })).toBeUndefined();
  });
});

describe("a hook that cannot check", () => {
  test("tells the user of bad input and of a broken configuration, and blocks nothing", async () => {
    const repo = (await hooked()).write({ ".pmf.yml": "rulez: 1" });
    expect([fire(repo, "Stop", "{"), fire(repo, "SessionStart"), fire(repo.write(MOVE), "Stop")]).toEqual([
      { systemMessage: expect.stringContaining("cannot check") },
      { systemMessage: expect.stringContaining(".pmf.yml") },
      { systemMessage: expect.stringContaining(".pmf.yml") },
    ]);
  });

  test("finds the node that installed it, and else says that there is none", async () => {
    const [repo, env] = [(await prompted()).write(MOVE), { PATH: pathWith("git") }];
    expect(fire(repo, "Stop", {}, env)).toHaveProperty("hookSpecificOutput");
    repo.git("config", "--unset", "pmf.node");
    expect(fire(repo, "Stop", {}, env).systemMessage).toContain("could not start");
  });

  test("finds a pmf on PATH in a clone that was never set up", async () => {
    const repo = (await prompted()).write(MOVE);
    const bin = new Repo(pathWith("git", "node"));
    chmodSync(
      bin.write({ pmf: `#!/bin/sh\nexec node '${repo.git("config", "pmf.script")}' "$@"\n` }).path("pmf"),
      0o755,
    );
    repo.git("config", "--remove-section", "pmf");
    expect(fire(repo, "Stop", {}, { PATH: bin.root }).hookSpecificOutput.additionalContext).toContain("; pmf check");
  });
});

test("noting the files runs no filter, stores no large file, and leaves the index alone", async () => {
  const repo = await hooked({ ".gitattributes": "*.txt filter=loud\n" });
  repo.git("config", "filter.loud.clean", "touch ran; cat");
  repo.stage({ "staged.md": "a" }).write({ "a.txt": "a", "data/large.bin": "" });
  truncateSync(repo.path("data/large.bin"), 20 * 2 ** 20);
  const before = repo.git("ls-files", "--stage");
  expect(fire(repo, "UserPromptSubmit")).toBeUndefined();
  const sizes = repo.git("cat-file", "--batch-all-objects", "--batch-check=%(objectsize)").split("\n").map(Number);
  expect([repo.has("ran"), Math.max(...sizes) < 2 ** 20, repo.git("ls-files", "--stage")]).toEqual([
    false,
    true,
    before,
  ]);
  expect(stop(repo.write({ "CLAUDE.md": "[data](data/large.bin)" }))).toBeUndefined();
});
