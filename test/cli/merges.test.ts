import { LOG, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { run } from "../support/process.js";
import { Repo } from "../support/repo.js";

const git = (repo: Repo, ...args: string[]) => run("git", args, repo.root, { PMF_OFFLINE: "1", GIT_EDITOR: "true" });
const REGISTRY = ".claude/shared/feature-registry.json";
const field = (list: Record<string, string>[], key: string) => list.map((item) => item[key]);

/** Runs commands such as "advance checkout", and commits what they write. */
async function work(repo: Repo, ...commands: (string | string[])[]) {
  for (const command of commands) {
    const args = typeof command === "string" ? command.split(" ") : command;
    expect(await repo.pmf(...args, "--offline")).toMatchObject({ code: 0 });
  }
  return repo.commit();
}
const log = (summary: string, name = "checkout") =>
  `log --feature ${name} --event-type code_change --summary ${summary}`;

/** On the branch b. Since they forked, main and b have each run their commands. */
async function diverged(
  onMain: string[],
  onB: string[],
  { hasDriver = true, first = [] as string[], files = {} } = {},
) {
  const repo = Repo.create().write(files);
  const fork = await work(repo, "new checkout --type enhancement", ...first);
  if (hasDriver) await repo.pmf("hook", "install");
  await work(repo, ...onMain);
  repo.git("checkout", "--quiet", "-b", "b", fork);
  await work(repo, ...onB);
  return repo;
}

/** The new findings of what is staged, in the hook and then in a range from `base`. */
async function verdicts(repo: Repo, base = "HEAD^") {
  const staged = await repo.findings("--staged");
  repo.commit();
  return [staged, await repo.findings("--range", `${base}..HEAD`)];
}

describe("a feature that one side renames while the other logs to it", () => {
  const renaming = ["rename checkout pay", ...["one", "two", "three", "four"].map((text) => log(text, "pay"))];
  const sides: [string, string[], string[]][] = [
    ["main", renaming, [log("precious")]],
    ["the branch", [log("precious")], renaming],
  ];
  const PAY = ".claude/logs/pay.log.json";

  test.each(sides)("keeps the event under pmf resolve, when %s renames", async (_side, onMain, onB) => {
    for (const command of ["merge", "rebase"]) {
      const repo = await diverged(onMain, onB);
      expect((await git(repo, command, "main")).code).toBe(1);
      expect(await repo.pmf("resolve")).toMatchObject({ code: 0, stdout: expect.stringContaining(PAY) });
      expect((await git(repo, command, "--continue")).code).toBe(0);
      expect([field(repo.json(PAY).events, "summary"), repo.has(LOG)]).toEqual([
        expect.arrayContaining(["precious", "four"]),
        false,
      ]);
      expect(await repo.findings("--range", "main..b")).toEqual([]);
    }
  });

  test.each(sides)("cannot lose it to git rm, when %s renames", async (_side, onMain, onB) => {
    const repo = await diverged(onMain, onB);
    await git(repo, "merge", "main");
    repo.git("rm", "--quiet", "--force", LOG);
    expect(await verdicts(repo, "main")).toEqual([["LOG_EVENTS_DROPPED pay"], ["LOG_EVENTS_DROPPED pay"]]);
  });

  test("has its two logs joined by pmf rename", async () => {
    const repo = await diverged(renaming, [log("precious")]);
    await git(repo, "merge", "main");
    expect(await repo.stage().findings("--staged")).toEqual(["LOG_WITHOUT_FEATURE checkout"]);
    expect((await repo.pmf("rename", "checkout", "pay")).code).toBe(0);
    expect([repo.json(PAY).events.length, await repo.stage().findings("--staged")]).toEqual([6, []]);
  });
});

test("the registry follows a rename on one side and a step on the other, and pmf rename fetches a stray document", async () => {
  const repo = await diverged(["rename checkout pay"], ["advance checkout", "draft checkout prd"], {
    files: { [REGISTRY]: { features: [] } },
  });
  await git(repo, "merge", "main");
  expect([(await repo.pmf("resolve")).code, repo.json(REGISTRY).features]).toMatchObject([
    0,
    [{ id: "pay", phase: "implement" }],
  ]);
  expect((await repo.pmf("rename", "checkout", "pay")).code).toBe(0);
  expect(repo.stage().git("ls-files")).not.toContain("checkout");
});

test.each(["--ours", "--theirs"])("a rebase whose conflict is settled with %s is refused", async (side) => {
  const repo = await diverged([log("one")], [log("two")], { hasDriver: false });
  await git(repo, "rebase", "main");
  repo.git("checkout", side, LOG);
  expect(await repo.stage().findings("--staged")).toEqual(["LOG_EVENTS_DROPPED checkout"]);
});

test("an amend of a merge may not lose the other side's event", async () => {
  const repo = await diverged([log("one")], [log("two")]);
  await git(repo, "merge", "main");
  repo.git("checkout", "HEAD^", "--", LOG);
  expect((await repo.commitThroughHook("--amend")).stderr).toContain("LOG_EVENTS_DROPPED");
});

describe("tasks", () => {
  test.each([
    ["--ours", "stamped"],
    ["--theirs", "stamped"],
    ["--ours", "written by hand"],
    ["--theirs", "written by hand"],
  ])("are not lost to a conflict that is settled with %s, when %s", async (side, how) => {
    const repo = await diverged(["task add checkout first"], ["task add checkout second"], { hasDriver: false });
    for (const branch of how === "stamped" ? [] : ["main", "b"]) {
      repo.git("checkout", "--quiet", branch);
      repo.commit({ [STATE]: repo.read(STATE).replace(/,\s*"added_at": "[^"]*"/, "") });
    }
    await git(repo, "merge", "main");
    repo.git("checkout", side, STATE);
    expect(await verdicts(repo.stage(), "main")).toEqual([["TASK_DROPPED checkout"], ["TASK_DROPPED checkout"]]);
  });

  test.each([
    ["their checks differ", ["task add checkout Docs --check API"], ["task add checkout Docs --check CLI"], 2],
    ["their ids differ", ["task add checkout Docs"], ["task add checkout Other", "task add checkout Docs"], 2],
    ["nothing differs", ["task add checkout Docs"], ["task add checkout Docs"], 1],
  ])("with one title, when %s", async (_when, onMain, onB, count) => {
    const repo = await diverged(onMain, onB);
    expect((await git(repo, "merge", "main")).code).toBe(0);
    expect(field(repo.json(STATE).tasks, "title").filter((title) => title === "Docs")).toHaveLength(count);
    expect(await repo.findings("--range", "main..b")).toEqual([]);
  });
});

describe("a branch that is further", () => {
  const advances = (count: number) => Array.from({ length: count }, () => "advance checkout");

  test.each([
    [1, 2],
    [3, 1],
  ])("decides the phase, after %i steps on main and %i on it", async (onMain, onB) => {
    const repo = await diverged(advances(onMain), advances(onB));
    expect((await git(repo, "merge", "main")).code).toBe(0);
    expect(repo.json(STATE)).toMatchObject({
      current_phase: onB === 2 ? "test" : "merge",
      phases: { implement: { status: "complete" } },
    });
  });

  test("is in dispute with one that has gone back, until pmf resolve is given a side", async () => {
    const back = "advance checkout --to implement --reason rework";
    const repo = await diverged([back, "task add checkout kept"], advances(1), { first: advances(2) });
    expect((await git(repo, "merge", "main")).code).toBe(1);
    expect([(await repo.pmf("resolve")).code, (await repo.pmf("resolve", "--ours")).code]).toEqual([1, 0]);
    expect(repo.json(STATE)).toMatchObject({ current_phase: "merge", tasks: [{ title: "kept" }] });
  });
});

describe("a branch that goes on after a squash merge", () => {
  const before = ["task add checkout one", "task add checkout two", "task done checkout T2", "advance checkout"];
  async function squashed(onMain: string[], ...after: string[]) {
    const repo = await diverged(onMain, before);
    repo.git("checkout", "--quiet", "main");
    repo.git("merge", "--quiet", "--squash", "b");
    repo.commit();
    repo.git("checkout", "--quiet", "b");
    await work(repo, ...after);
    expect(await git(repo, "merge", "main")).toMatchObject({ code: 0 });
    return repo.json(STATE);
  }

  test("keeps all that it does, also a step back", async () => {
    const after = ["task done checkout T1", "task reopen checkout T2", "advance checkout --to tasks --reason more"];
    expect(await squashed([], ...after)).toMatchObject({
      current_phase: "tasks",
      tasks: [{ status: "done" }, { status: "pending" }],
    });
  });

  test("keeps its progress where main had work of its own", async () => {
    const state = await squashed(["task add checkout zero"], "task done checkout T1", "advance checkout");
    expect([state.current_phase, field(state.tasks, "status").sort()]).toEqual(["test", ["done", "done", "pending"]]);
  });
});

describe("a revert with a message of its own", () => {
  test.each([
    ["an event", [[log("one")]]],
    ["a step and a task", [["task add checkout one", "advance checkout"]]],
    ["several commits", [[log("one")], ["task add checkout one"], ["advance checkout"]]],
  ])("of %s passes at the hook, in a range and against a base", async (_what, commits) => {
    const repo = Repo.create();
    const first = await work(repo, "new checkout --type enhancement");
    for (const commands of commits) await work(repo, ...commands);
    repo.git("revert", "--no-commit", `${first}..HEAD`);
    expect([...(await verdicts(repo)), await repo.findings("--base", "HEAD^")]).toEqual([[], [], []]);
  });

  test("is not taken for granted where an event is edited out", async () => {
    const repo = Repo.create();
    await work(repo, "new checkout --type enhancement");
    await work(repo, log("one"));
    await work(repo, log("two"));
    const { events, ...rest } = repo.json(LOG);
    repo.stage({ [LOG]: { ...rest, events: [events[0], events[2]] } });
    expect(await verdicts(repo)).toEqual([["LOG_EVENTS_DROPPED checkout"], ["LOG_EVENTS_DROPPED checkout"]]);
  });
});

describe("what turns up after a phase was left", () => {
  const started = ["task add checkout one", "advance checkout"];
  const tested = ["task done checkout T1", "advance checkout"];
  const testRun = (failed: number) =>
    `log --feature checkout --event-type test_run --summary ran --metric failed=${failed}`;

  test.each([
    ["a new task", [tested, ["task add checkout two"]]],
    ["a reopened task", [tested, ["task reopen checkout T1"]]],
    ["a failed run", [[...tested, testRun(0), "advance checkout"], [testRun(1)]]],
  ])("does not count against it: %s", async (_what, commits) => {
    const repo = Repo.create({ ".pmf.yml": "gates: { enforce: true }" });
    const base = await work(repo, "new checkout --type enhancement", ...started);
    for (const commands of commits) await work(repo, ...commands);
    expect([await repo.findings("--range", `${base}..HEAD`), await repo.findings("--base", base)]).toEqual([[], []]);
  });

  test("nor does a task that a merge brings", async () => {
    const repo = await diverged(["task add checkout two"], tested, { first: started });
    await git(repo, "merge", "main");
    expect(await repo.findings("--base", "main")).toEqual([]);
  });

  test("but a late task counts once the feature is back in implement", async () => {
    const repo = Repo.create({ ".pmf.yml": "gates: { enforce: true }" });
    const late = ["task add checkout two", "advance checkout --to implement --reason rework"];
    await work(repo, "new checkout --type enhancement", ...started, ...tested, ...late);
    expect(await repo.pmf("advance", "checkout")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("T2 is open"),
    });
  });
});

test.each([
  ["neither side has stranded", [], ["BROKEN_REFERENCE AGENTS.md"]],
  ["the other side has stranded itself", ["AGENTS.md"], []],
])("the hook judges a line that %s", async (_which, pagesAtFork, expected) => {
  const page = { "AGENTS.md": "The gate is in `src/gate.ts`.\n" };
  const repo = Repo.create({ "src/gate.ts": "gate\n", "AGENTS.md": pagesAtFork.length > 0 ? page["AGENTS.md"] : "" });
  repo.git("branch", "b");
  repo.commit(page);
  repo.git("checkout", "--quiet", "b");
  repo.commit({ "src/gate.ts": null, "lib/gate.ts": "gate\n" });
  repo.git("checkout", "--quiet", "main");
  repo.git("merge", "--quiet", "--no-ff", "--no-commit", "b");
  expect(await repo.findings("--staged")).toEqual(expected);
});
