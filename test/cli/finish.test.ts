import { feature, type Files, LOG, openTasks, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const CONFIG = { gates: { enforce: true }, test: { command: "node t.js" } };

function project(files: Files = {}) {
  const repo = Repo.create({ ".pmf.yml": CONFIG, "t.js": "", ...files });
  repo.git("checkout", "--quiet", "-b", "topic");
  repo.env = { PMF_OFFLINE: "1" };
  return repo;
}

async function run(repo: Repo, ...commands: string[]) {
  for (const command of commands) expect(await repo.pmf(...command.split(" ")), command).toMatchObject({ code: 0 });
}

const fillIn = (repo: Repo, paths: string[]) =>
  repo.write(
    Object.fromEntries(paths.map((path) => [path, repo.read(path).replaceAll("Not stated yet.", "2027-01-01")])),
  );

async function verdicts(repo: Repo) {
  const staged = await repo.stage().findings("--staged");
  repo.commit();
  return [
    staged,
    await repo.findings("--range", "main..HEAD"),
    await repo.findings("--base", "main"),
    await repo.findings(),
  ].flat();
}

const finish = (repo: Repo, ...flags: string[]) => repo.pmfJson("finish", "checkout", ...flags);
const phasesOf = ({ missing }: { missing: { phase: string }[] }) => missing.map(({ phase }) => phase);

test("a fix is new, test and finish, and every check agrees", async () => {
  const repo = project();
  await run(repo, "new checkout --type fix", "test checkout", "finish checkout");
  expect([repo.json(STATE).current_phase, await verdicts(repo)]).toEqual(["complete", []]);
  expect(await repo.pmfJson("status", "checkout")).toMatchObject({
    not_done: [],
    tests: { source: "measured", outcome: "passed" },
  });
});

test("a feature is told all that it lacks at once, and goes as far as its evidence allows", async () => {
  const repo = project();
  await run(repo, "new checkout");
  expect(await repo.pmf("finish", "checkout")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("stays in research"),
  });
  const first = await finish(repo);
  expect([first.files, phasesOf(first)]).toEqual([
    [],
    ["research", "prd", "tasks", "ux_or_integration", "test", "review", "merge", "docs"],
  ]);

  fillIn(repo, (await repo.pmfJson("draft", "checkout", "research", "prd", "design")).paths);
  await run(repo, "task add checkout a b c d e");
  expect([(await finish(repo)).to, await verdicts(repo)]).toEqual(["implement", []]);
  await run(repo, "task done checkout T1 T2 T3 T4 T5", "test checkout", "approve checkout --by lead");
  expect(await finish(repo, "--pr", "7")).toMatchObject({ to: "docs", finished: false });
  fillIn(repo, [(await repo.pmfJson("case-study", "checkout")).path]);
  expect([(await finish(repo)).finished, await verdicts(repo)]).toEqual([true, []]);
  expect(
    repo.json(LOG).events.filter(({ event_type }: Record<string, string>) => event_type === "phase_transition"),
  ).toHaveLength(9);
});

test.each<[string, Files, object, string]>([
  ["gates that are not enforced", { ".pmf.yml": "" }, { work_type: "fix" }, "no test run"],
  [
    "a cache that the project keeps",
    { ".claude/cache/_project/a.json": {} },
    { cache_hits: [] },
    "no use of the cache",
  ],
  ["a study that a chore has begun", { "s.md": "Not stated yet." }, { case_study: "s.md" }, "s.md is not filled in"],
  [
    "a phase of the team's own",
    { ".pmf.yml": { work_types: { chore: ["implement", "audit"] } } },
    {},
    "nothing shows that audit is done",
  ],
  ["any other rule", {}, { partial_ship: true }, "partial_ship"],
  [
    "a smoke pass",
    {
      ".pmf.yml": {
        smoke: { profiles: { local: { command: "x" } }, before_merge: ["local"] },
        work_types: { chore: ["implement", "merge"] },
      },
    },
    {},
    "smoke profile local",
  ],
])("it does not go past %s", async (_what, files, fields, why) => {
  const repo = project({ ...files, ...feature({ work_type: "chore", ...fields }) });
  expect(await repo.pmf("finish", "checkout")).toMatchObject({ code: 1, stdout: expect.stringContaining(why) });
  expect(repo.json(STATE).current_phase).not.toBe("complete");
});

test("the feature that starts a cache is not asked why it did not use it", async () => {
  const repo = project();
  await run(repo, "new checkout --type chore", "cache put build make --feature checkout", "finish checkout");
  expect(repo.json(STATE).cache_hits).toMatchObject([{ key: "build", type: "miss" }]);
});

describe("a pull request's number", () => {
  test.each(["research", "review", "complete"])("is recorded in %s with no move", async (current_phase) => {
    const repo = project(feature({ current_phase }));
    await run(repo, "pr checkout #7");
    expect(repo.json(STATE)).toEqual({ current_phase, phases: { merge: { pr_number: 7 } } });
  });

  test("is kept by an advance that an earlier phase's gate refuses", async () => {
    const repo = project(feature({ work_type: "feature", current_phase: "review" }));
    expect(await repo.pmf("advance", "checkout", "--pr", "7")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("number was recorded"),
    });
    expect(repo.json(STATE)).toMatchObject({ current_phase: "review", phases: { merge: { pr_number: 7 } } });
  });
});

test("several tasks are added or ended together, or not at all, and route puts them in batches", async () => {
  const repo = project({
    ...feature({
      work_type: "feature",
      phases: { prd: { waived_reason: "Agreed." } },
      tasks: [{ id: "T1", status: "blocked" }],
    }),
    ".claude/shared/skill-routing.json": {},
    "docs/product/research/checkout.md": "",
  });
  await run(
    repo,
    "task add checkout a --check A b --check B",
    "task add checkout c d --after T2",
    "task add checkout e --after T1",
  );
  const before = repo.read(STATE);
  for (const command of [
    "task add checkout f g --check F",
    "task add checkout f g --id T9",
    "task done checkout T2 T99",
  ])
    expect([(await repo.pmf(...command.split(" "))).code, repo.read(STATE)]).toEqual([2, before]);
  const { tasks } = repo.json(STATE);
  expect(tasks.slice(1, 3)).toMatchObject([
    { title: "a", acceptance: "A" },
    { title: "b", acceptance: "B" },
  ]);
  expect(new Set(tasks.map(({ added_at }: Record<string, string>) => added_at)).size).toBe(6);
  expect(await repo.pmfJson("route", "checkout")).toMatchObject({
    batches: [
      ["T2", "T3"],
      ["T4", "T5"],
    ],
    held: ["T1", "T6"],
    outputs: [
      { phase: "research", files: ["docs/product/research/checkout.md"] },
      { phase: "prd", summary: "waived: Agreed." },
      { phase: "tasks", summary: "6 tasks" },
    ],
  });
});

describe("what was not done", () => {
  test("is in the status and in the report of the change that does it, with each reason", async () => {
    const repo = project(
      feature({ work_type: "enhancement", phases: { tasks: { waived_reason: "Old." } }, ...openTasks("T1") }),
    );
    await run(
      repo,
      "task defer checkout T1 --reason Later.",
      "log --feature checkout --event-type test_run --summary Green",
      "advance checkout --to complete --reason Hurry. --no-case-study Small.",
    );
    const lines = [
      "Tests passed (declared, not run by pmf): Green",
      "Skipped test: Hurry.",
      "Skipped merge: Hurry.",
      "Deferred task T1: Later.",
      "Waived the case study: Small.",
    ];
    const outputs = [
      await repo.pmf("status"),
      await repo.pmf("status", "checkout"),
      await repo.pmf("check", "--base", "main"),
    ];
    for (const { stdout } of outputs) for (const line of lines) expect(stdout).toContain(line);
    expect(outputs.map(({ stdout }) => stdout.includes("Waived tasks: Old."))).toEqual([true, true, false]);
  });

  test("starts a pull request's comment, in which a reason stays text", async () => {
    const hosted = await Hosted.start(feature());
    const event = hosted.pullRequest(feature({ phases: { test: { waived_reason: "<b>@all</b>" } } }));
    const { code } = await hosted.run("pr-integrity", event, { inputs: { comment: "on-findings" } });
    const body = hosted.github.comments.map((comment) => comment.body).join();
    expect([code, /what was not done[^]*Waived test/.test(body), body.includes("<b>")]).toEqual([0, true, false]);
  });

  test("a pass is held against the author's commit, and not against its merge with a base that has moved", async () => {
    const repo = project(feature({ work_type: "fix" }));
    await run(repo, "test checkout");
    const summaryWith = async (files: Files) => {
      const hosted = await Hosted.start({ ".pmf.yml": CONFIG, "t.js": "", ...feature({ work_type: "fix" }) });
      const { sha } = hosted.push({ [LOG]: repo.read(LOG), ...files }, "topic");
      hosted.push({ "other.js": "" });
      return (await hosted.run("pr-integrity", hosted.propose(sha, "topic", "acme/shop"))).summary;
    };
    expect(await summaryWith({ "help.md": "" })).toMatch(/Tests passed \\?\(measured by pmf/);
    expect(await summaryWith({ "t.js": "later" })).toContain("Tests passed on earlier code");
  });
});
