import { rmSync } from "node:fs";
import { join } from "node:path";
import { feature, LOG, moved, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { run } from "../support/process.js";
import { Repo } from "../support/repo.js";
import { workOn } from "../support/team.js";

const HOUR_AGO = new Date(Date.now() - 3_600_000).toISOString();
const summaries = (repo: Repo) =>
  repo
    .json(LOG)
    .events.map(({ summary }: Record<string, string>) => summary)
    .slice(1)
    .sort();
const git = (repo: Repo, ...args: string[]) => run("git", args, repo.root, { PMF_OFFLINE: "1", ...repo.env });

/** On the branch b, which like main has logged an event of its own. */
async function diverged(withDriver: boolean) {
  const repo = Repo.create();
  const work = await workOn(repo);
  await work.start();
  repo.commit();
  if (withDriver) await repo.pmf("hook", "install");
  await work.log("on main");
  repo.commit();
  repo.git("checkout", "--quiet", "-b", "b", "HEAD~1");
  await work.log("on b");
  repo.commit();
  return { repo, work };
}

describe("a conflict", () => {
  test.each(["in the index", "committed with its markers"])("%s is merged by pmf resolve", async (where) => {
    const { repo } = await diverged(false);
    expect((await git(repo, "merge", "main")).code).toBe(1);
    if (where !== "in the index") repo.commit();
    expect(await repo.pmf("resolve")).toMatchObject({ code: 0, stdout: `Merged ${LOG}.\n` });
    expect([summaries(repo), repo.git("diff", "--name-only")]).toEqual([["on b", "on main"], ""]);
  });

  test("that is a true disagreement has markers around that field alone", async () => {
    const { repo, work } = await diverged(true);
    await work.advance("test");
    repo.commit();
    repo.git("checkout", "--quiet", "main");
    await work.advance();
    await work.addTask("kept");
    repo.commit();
    expect(await git(repo, "merge", "b")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("disagree on current_phase"),
    });
    expect(repo.read(STATE)).toMatch(/<{7} ours: current_phase.*\n.*"implement",\n={7}\n.*"test",\n>{7}[^]*"kept"/);
    expect((await repo.pmf("resolve")).code).toBe(1);
  });

  test.each(["is killed", "is given a side that does not parse"])("stays whole when the driver %s", async (how) => {
    const { repo } = await diverged(true);
    if (how === "is killed")
      repo.env = {
        NODE_OPTIONS: `--require ${new Repo().write({ "a.cjs": "process.kill(process.pid, 9)" }).path("a.cjs")}`,
      };
    else repo.commit({ [LOG]: `${repo.read(LOG)}oops\n` });
    expect((await git(repo, "merge", "main")).code).toBe(1);
    expect(repo.read(LOG)).toMatch(/^<{7} ours[^]*on b[^]*^={7}[^]*on main[^]*^>{7}/m);
    expect([":2:", ":3:"].map((stage) => repo.git("show", stage + LOG))).toEqual(
      ["b", "main"].map((branch) => repo.git("show", `${branch}:${LOG}`)),
    );
  });

  test.each(["--ours", "--theirs"])(
    "that is settled with %s drops an event, until a later commit restores it",
    async (side) => {
      const { repo } = await diverged(false);
      await git(repo, "merge", "main");
      await repo.pmf("resolve");
      const whole = repo.read(LOG);
      repo.stage({ [LOG]: `${repo.git("show", `${side === "--ours" ? "b" : "main"}:${LOG}`)}\n` });
      const dropped = ["LOG_EVENTS_DROPPED checkout"];
      expect(await repo.findings("--staged")).toEqual(dropped);
      repo.commit();
      expect(await repo.findings("--range", "main..b")).toEqual(dropped);
      repo.commit({ [LOG]: whole });
      expect(await repo.findings("--range", "main..b")).toEqual([]);
    },
  );
});

describe("ordinary git life passes", () => {
  test("a revert, at the hook, in a range and on a pull request", async () => {
    const repo = Repo.create();
    const work = await workOn(repo);
    await work.start();
    repo.commit();
    await work.advance();
    const advanced = repo.commit();
    repo.git("revert", "--no-commit", "HEAD");
    expect(await repo.findings("--staged")).toEqual([]);
    repo.git("commit", "--quiet", "--no-edit");
    expect([await repo.findings("--range", `${advanced}..HEAD`), await repo.findings("--base", advanced)]).toEqual([
      [],
      [],
    ]);
  });

  test.each([
    [
      "a late stash pop",
      [
        ["reset", "HEAD~1"],
        ["stash", "--include-untracked"],
        ["stash", "pop"],
        ["add", "--all"],
      ],
    ],
    ["reset --soft", [["reset", "--soft", "HEAD~1"]]],
    [
      "cherry-pick -n",
      [
        ["checkout", "-b", "b", "HEAD~1"],
        ["cherry-pick", "-n", "main"],
      ],
    ],
    [
      "a squash merge",
      [
        ["checkout", "-b", "b", "HEAD~1"],
        ["merge", "--squash", "main"],
      ],
    ],
  ])("%s of an advance from an hour ago", async (_name, commands) => {
    const repo = Repo.create(feature());
    repo.commit(moved("implement", "test", HOUR_AGO));
    for (const command of commands) repo.git(...command);
    expect(await repo.findings("--staged")).toEqual([]);
    repo.commit();
    expect(await repo.findings("--range", "HEAD~1..HEAD")).toEqual([]);
  });
});

describe("pmf rename", () => {
  const records = {
    ...feature({
      name: "checkout",
      notes: ".claude/features/checkout/notes.md",
      tasks: [{ id: "T1", name: "checkout" }],
    }),
    ...feature({ parent_feature: "checkout" }, "coupons"),
    [LOG]: { feature: "checkout", events: [{ summary: "checkout" }] },
    ".claude/shared/feature-registry.json": { features: [{ id: "checkout" }] },
  };

  test.each(["a feature", "one whose folder was moved by hand"])("moves %s with its log and links", async (which) => {
    const repo = Repo.create(records);
    if (which !== "a feature") repo.git("mv", ".claude/features/checkout", ".claude/features/pay");
    expect((await repo.pmf("rename", "checkout", "pay")).code).toBe(0);
    expect(
      ["features/pay/state", "features/coupons/state", "logs/pay.log", "shared/feature-registry"].map((path) =>
        repo.json(`.claude/${path}.json`),
      ),
    ).toMatchObject([
      { name: "pay", notes: ".claude/features/pay/notes.md", tasks: [{ name: "checkout" }] },
      { parent_feature: "pay" },
      { feature: "pay", events: [{ summary: "checkout" }] },
      { features: [{ id: "pay" }] },
    ]);
    expect(await repo.stage().findings("--staged")).toEqual([]);
  });

  test("writes nothing when the name is taken", async () => {
    const repo = Repo.create(records);
    expect([(await repo.pmf("rename", "checkout", "coupons")).code, repo.git("status", "--porcelain")]).toEqual([
      2,
      "",
    ]);
  });
});

test("an index that is not there is exit 2", async () => {
  const repo = Repo.create(feature());
  rmSync(join(repo.root, ".git/index"));
  expect(await repo.pmf("check", "--staged", "--offline")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("index"),
  });
});
