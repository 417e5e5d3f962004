import { feature, finished, LOG, openTasks, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { StandIn } from "../support/github/stand-in.js";
import { TOKEN } from "../support/github/state.js";
import { Repo } from "../support/repo.js";

const ALL = ["research", "prd", "tasks", "ux_or_integration", "implement", "test", "review", "merge", "docs"];
const advance = (repo: Repo, ...flags: string[]) => repo.pmf("advance", "checkout", "--offline", ...flags);
const OUTPUTS: Record<string, string[][]> = {
  research: [["draft", "checkout", "research"]],
  prd: [["draft", "checkout", "prd"]],
  ux_or_integration: [["draft", "checkout", "design"]],
  test: [["log", "--feature", "checkout", "--event-type", "test_run", "--summary", "Green"]],
  review: [["approve", "checkout", "--by", "the lead"]],
};
const WAIVERS = ["--no-case-study", "small", "--no-cache-hits", "nothing to reuse"];

test.each([
  ["feature", ALL],
  ["refactor", ALL],
  ["framework", ALL],
  ["enhancement", ["tasks", "implement", "test", "merge"]],
  ["fix", ["implement", "test"]],
  ["chore", ["implement"]],
])("a %s goes from new to complete through the hook, with no finding, fully adopted", async (type, phases) => {
  const repo = Repo.create();
  const step = async (...commands: string[][]) => {
    for (const args of commands) {
      const { code, stdout } = await repo.pmf(...args, "--offline");
      expect(code).toBe(0);
      const draft = /^Wrote (\S+)\. Replace/.exec(stdout)?.[1];
      if (draft) repo.write({ [draft]: repo.read(draft).replaceAll("Not stated yet.", "2099-01-01") });
    }
    // The shortest walks start the hook itself, and the others run its command.
    const result =
      phases.length > 2
        ? repo.stage().pmf("check", "--staged", "--offline", "--strict")
        : repo.stage().commitThroughHook();
    expect(await result).toMatchObject({ code: 0 });
    if (phases.length > 2) repo.git("commit", "--quiet", "--no-verify", "--message", "step");
  };
  await step(["init", "--enforce"]);
  await step(
    ["new", "checkout", "--type", type],
    ["task", "add", "checkout", "Build it"],
    ["factor", "checkout", "ui", "0.3", "--reason", "two views"],
  );
  await step(["cache-hit", "--key", "forms", "--layer", "L2"], ["task", "done", "checkout", "T1"]);
  for (const phase of phases) {
    expect(repo.json(STATE).current_phase).toBe(phase);
    if (phase === phases.at(-1)) await step(["case-study", "checkout"]);
    await step(...(OUTPUTS[phase] ?? []), ["advance", "checkout", ...(phase === "merge" ? ["--pr", "12"] : [])]);
  }
  expect([
    repo.json(STATE).current_phase,
    await repo.findings("--strict"),
    await repo.findings("--range", `HEAD~${phases.length + 3}..`),
  ]).toEqual(["complete", [], []]);
  expect((await repo.pmfJson("adoption")).fully_adopted_features).toEqual(["checkout"]);
  expect((await repo.pmfJson("measure", "checkout")).minutes_per_cu).toBeGreaterThan(0);
});

describe("advance", () => {
  test("keeps the file's spellings, order, indentation, line ends and text", async () => {
    const before = `{\r\n\t"mine": "caf\\u00e9 é",\r\n\t"current_phase": "implementation",\r\n\t"work_type": "Fix",\r\n\t"list": [1,  2.0],\r\n\t"timing": {\r\n\t\t"phases": {\r\n\t\t\t"tasks": {"completed_at": "2026-05-01"}\r\n\t\t}\r\n\t}\r\n}`;
    const repo = Repo.create({ [STATE]: before });
    expect((await advance(repo)).stdout).toContain("implementation → testing");
    expect(repo.read(STATE)).toContain(before.slice(0, before.indexOf("}") + 1).replace("implementation", "testing"));
    expect(repo.read(STATE)).not.toMatch(/[^\r]\n|\n /);
    expect(Object.keys(repo.json(STATE).timing.phases.implementation)).toEqual(["completed_at"]);
    expect(await repo.stage().findings("--staged")).toEqual([]);
  });

  test("refuses what a gate would reject, with each mend, and writes nothing", async () => {
    const repo = Repo.create(
      feature({ work_type: "chore", created: "2026-05-01", cache_hits: [], ...openTasks("T1") }),
    );
    const { code, stderr } = await advance(repo);
    expect([code, repo.git("status", "--porcelain")]).toEqual([1, ""]);
    for (const mend of ["--no-case-study", "--no-cache-hits", "pmf task done"]) expect(stderr).toContain(mend);
    await repo.pmf("task", "defer", "checkout", "t1", "--reason", "later");
    expect((await advance(repo, "--case-study", "docs/absent.md", ...WAIVERS.slice(2))).stderr).toContain(
      "CASE_STUDY_LINK_BROKEN",
    );
    expect((await advance(repo, ...WAIVERS)).code).toBe(0);
    expect(repo.json(STATE)).toMatchObject({
      case_study_exempt_reason: "small",
      cache_hits_exempt_reason: "nothing to reuse",
    });
    expect((await repo.pmf("task", "add", "checkout", "More")).code).toBe(1);
  });

  test("looks the pull request up", async () => {
    const github = await StandIn.start();
    github.pullRequests["acme/shop"] = [12];
    const repo = Object.assign(Repo.create(feature({ current_phase: "merge" })), {
      env: { ...github.env, GH_TOKEN: TOKEN },
    });
    expect(await repo.pmf("advance", "checkout", "--pr", "13")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("#13 does not exist"),
    });
    await repo.pmf("advance", "checkout", "--pr", "#12");
    expect(repo.json(STATE)).toMatchObject({
      current_phase: "docs",
      phases: { merge: { status: "complete", pr_number: 12 } },
    });
  });

  test("skips or goes back only with a reason, and adds up every visit to a phase", async () => {
    const span = (from: string, to: string) => ({
      started_at: `2026-05-01T${from}:00Z`,
      ended_at: `2026-05-01T${to}:00Z`,
    });
    const repo = Repo.create(
      feature({
        current_phase: "test",
        timing: { phases: { implement: span("10:00", "10:30"), test: span("10:30", "10:40") } },
      }),
    );
    expect(await advance(repo, "--to", "implement")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("goes back"),
    });
    await advance(repo, "--to", "implementation", "--reason", "a defect");
    expect(await advance(repo, "--to", "done")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("skips test, review, merge and docs"),
    });
    await advance(repo, "--to", "done", "--reason", "hotfix", ...WAIVERS);
    const state = repo.json(STATE);
    expect(state.phases.review).toEqual({ status: "skipped", reason: "hotfix" });
    expect(Math.floor(state.timing.total_wall_time_minutes / 5)).toBe(8);
    expect(await repo.findings()).toEqual([]);
  });

  test("cancels with open tasks and no study", async () => {
    const repo = Repo.create(feature(openTasks("T1")));
    await advance(repo, "--cancel", "not needed");
    expect([repo.json(STATE).cancelled_reason, await repo.findings(), await repo.stage().findings("--staged")]).toEqual(
      ["not needed", [], []],
    );
  });

  test("follows the configured phases, also new ones", async () => {
    const repo = Repo.create({ ".pmf.yml": "work_types: { fix: [triage, implement] }" });
    await repo.pmf("new", "checkout", "--type", "fix");
    expect(await repo.pmfJson("status", "checkout")).toMatchObject({ phase: "triage", next_phase: "implement" });
    expect(await repo.findings()).toEqual([]);
  });
});

test.each([
  [["new", "../x"], "cannot be a feature's name"],
  [["new", "Checkout"], "exists already"],
  [["new", "search", "--type", "fxi"], 'Did you mean "fix"?'],
  [["advance", "chekout"], 'Did you mean "checkout"?'],
  [["advance", "../checkout"], "cannot be a feature's name"],
  [["advance", "checkout", "--to", "reveiw"], 'Did you mean "review"?'],
  [["advance", "done"], "complete already"],
  [["advance", "broken"], "broken/state.json:1: not valid JSON"],
  [["advance", "odd"], "tasks must be"],
  [["advance", "checkout"], `${LOG}:1: not valid JSON`],
  [["task", "done", "checkout", "T2"], 'Did you mean "T1"?'],
  [["log", "--feature", "../x", "--event-type", "a", "--summary", "b"], "cannot be a feature's name"],
  [["cache", "put", "key", "text", "--skill", "../x"], "cannot be a skill's name"],
])("%j is refused, and nothing is touched", async (args, cause) => {
  const repo = Repo.create({
    ...feature(openTasks("T1")),
    [LOG]: "{",
    ...finished({}, "done"),
    ...feature({ tasks: "many" }, "odd"),
    ".claude/features/broken/state.json": "{",
  });
  expect(await repo.pmf(...args, "--offline")).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  expect(repo.git("status", "--porcelain")).toBe("");
});

test("tasks follow the list's own shape and words", async () => {
  const repo = Repo.create(
    feature({ tasks: { total: 1, completed: 1, task_list: [{ id: "T7", status: "completed" }] } }),
  );
  await repo.pmf("task", "add", "checkout", "Next");
  for (let n = 0; n < 2; n++) await repo.pmf("task", "done", "checkout", "T8");
  expect(repo.json(STATE).tasks).toMatchObject({
    total: 2,
    completed: 2,
    task_list: [{}, { id: "T8", title: "Next", status: "completed" }],
  });
});

test("a case study starts from the figures, tagged, and never replaces one", async () => {
  const timing = {
    total_wall_time_minutes: 30,
    phases: { implement: { started_at: "2026-05-01T10:00:00Z", ended_at: "2026-05-01T10:30:00Z" } },
  };
  const repo = Repo.create(feature({ work_type: "fix", tasks: [{ status: "done" }, { status: "deferred" }], timing }));
  const { path } = await repo.pmfJson("case-study", "checkout", "--kill-criteria", "errors: up");
  expect(repo.read(path)).toMatch(
    /kill_criteria: "errors: up"[^]*\| Minutes in implement \| 30 \| T1 \|[^]*\| 1 of 2 \| T1 \|[^]*\| Minutes per unit \| 30 \| T2 \|/,
  );
  expect([repo.json(STATE).case_study, (await repo.pmf("case-study", "checkout")).code]).toEqual([path, 2]);
});
