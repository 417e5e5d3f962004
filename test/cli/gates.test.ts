import { feature, finished, LOG, openTasks, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const ENFORCED = { ".pmf.yml": "gates: { enforce: true }\n" };
const PRD = "docs/product/prd/checkout.md";
const prd = (review_date: string) => ({
  [PRD]: `---\nprimary_metric: Orders\nbaseline: 10\ntarget: 15\nkill_criteria: Below 10\nreview_date: ${review_date}\n---\n`,
});
const advance = (repo: Repo, ...flags: string[]) => repo.pmf("advance", "checkout", "--offline", ...flags);
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();

test.each([
  ["research", {}, "research/checkout.md does not exist"],
  ["prd", {}, "prd/checkout.md does not exist"],
  ["tasks", {}, "there is no task"],
  ["ux_or_integration", {}, "checkout-spec.md does not exist"],
  ["implement", openTasks("T1"), "T1 is open"],
  ["test", {}, "no test run"],
  ["review", {}, "no approval"],
  ["merge", {}, "no pull request"],
  ["docs", { case_study: "study.md" }, "study.md is not filled in"],
])(
  "under enforce, leaving %s without its output is refused and writes nothing, until it is waived",
  async (phase, fields, why) => {
    const repo = Repo.create({
      ...ENFORCED,
      "study.md": "## Outcome\n\nNot stated yet.",
      ...feature({ work_type: "feature", current_phase: phase, ...fields }),
    });
    expect([await advance(repo), repo.git("status", "--porcelain")]).toMatchObject([
      { code: 1, stderr: expect.stringContaining(why) },
      "",
    ]);
    expect((await advance(repo, "--waive", "Agreed.")).code).toBe(0);
    expect(repo.json(STATE).phases[phase].waived_reason).toBe("Agreed.");
  },
);

test("by default a gate warns, and a strict check recalls it until it is waived", async () => {
  const repo = Repo.create(feature({ work_type: "feature", current_phase: "research" }));
  expect(await advance(repo)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("pmf draft checkout research"),
  });
  expect(await repo.findings()).toEqual(["PHASE_OUTPUT_MISSING checkout"]);
  await repo.pmf("waive", "checkout", "research", "--reason", "Known.");
  expect(await repo.findings()).toEqual([]);
});

test("a draft passes only once it is filled in", async () => {
  const repo = Repo.create({ ...ENFORCED, ...feature({ work_type: "feature", current_phase: "prd" }) });
  await repo.pmf("draft", "checkout", "prd");
  expect((await advance(repo)).stderr).toContain("not filled in: primary_metric");
  repo.write({ [PRD]: repo.read(PRD).replaceAll("Not stated yet.", "2027-01-01") });
  expect([(await repo.pmf("draft", "checkout", "prd")).code, (await advance(repo)).code]).toEqual([2, 0]);
});

test("an approval opens the review's gate, and going back to the code withdraws it", async () => {
  const repo = Repo.create({ ...ENFORCED, ...feature({ work_type: "feature", current_phase: "review" }) });
  await repo.pmf("approve", "checkout", "--by", "the lead");
  expect((await advance(repo)).code).toBe(0);
  await advance(repo, "--to", "implement", "--reason", "A fault.");
  expect(repo.json(STATE).phases.review).not.toHaveProperty("approved_by");
});

test("the next step is a few words and a command, and in the last phase names what finishing would ask for", async () => {
  const repo = Repo.create({
    ...feature({ work_type: "feature", current_phase: "docs", cache_hits: [] }),
    ".claude/cache/_project/a.json": {},
  });
  const step = async () => (await repo.pmfJson("status", "checkout")).next_step;
  expect(await step()).toBe("Write the case study: pmf case-study checkout");
  repo.write(feature({ work_type: "chore", cache_hits: [] }));
  expect(await step()).toContain("pmf finish checkout --no-cache-hits REASON");
  repo.write({ ".pmf.yml": "rules: { CACHE_HITS_EMPTY_POST_V6: off }" });
  expect(await step()).toBe("Make the change, and finish: pmf finish checkout");
});

test("an open feature owes no study yet", async () => {
  const repo = Repo.create({
    ...feature(),
    ...feature({ current_phase: "complete" }, "done"),
    ...finished({}, "linked"),
  });
  expect((await repo.pmfJson("debt")).coverage.state_case_study_linkage).toEqual({
    present: 1,
    missing: 1,
    percent: 50,
    examples: ["done"],
  });
});

test("an unfilled study is a warning and a debt", async () => {
  const repo = Repo.create(feature({ work_type: "fix" }));
  await repo.pmf("case-study", "checkout");
  expect(await repo.findings()).toContain("CASE_STUDY_MISSING_FIELDS docs/case-studies/checkout-case-study.md");
  expect((await repo.pmfJson("debt")).coverage.kill_criteria.missing).toBe(1);
});

describe("a review after the launch", () => {
  test("is due from its day until it is recorded with the criteria", async () => {
    const repo = Repo.create({ ...finished(), ...prd("2026-01-01") });
    const review = (...flags: string[]) =>
      repo.pmf("review", "checkout", "--value", "8", "--decision", "keep", "--criteria-met", ...flags);
    expect((await repo.pmf("status")).stdout).toContain("Review due since 2026-01-01: pmf review checkout");
    expect([(await review()).code, (await review("--reason", "A slow month.")).code]).toEqual([2, 0]);
    expect(repo.json(STATE).reviews).toMatchObject([
      { metric: "Orders", value: "8", kill_criteria: "Below 10", decision: "keep" },
    ]);
    expect((await repo.pmfJson("status")).reviews_due).toEqual([]);
  });

  test("is in the weekly digest", async () => {
    const hosted = await Hosted.start({ ...finished(), ...prd("2026-01-01") });
    expect((await hosted.run("framework-status-weekly", hosted.on("schedule"))).summary).toMatch(
      /Reviews due[^]*checkout, since 2026-01-01/,
    );
  });
});

test("status shows what can start, and a task can be reopened", async () => {
  const repo = Repo.create(feature({ tasks: [{ id: "T1", status: "done" }] }));
  await repo.pmf("task", "add", "checkout", "Ship", "--after", "t1", "--check", "It arrives.");
  expect((await repo.pmf("status", "checkout")).stdout).toMatch(/T2.*can start now +done when: It arrives/);
  await repo.pmf("task", "reopen", "checkout", "T1");
  expect((await repo.pmf("status", "checkout")).stdout).toMatch(/T2.*waits for T1[^]*Next: Do T1/);
});

test("paused time is no work time, and real spellings of a pause are read", async () => {
  const timing = { phases: { implement: { started_at: minutesAgo(100) } } };
  const repo = Repo.create({
    ...feature({ work_type: "chore", timing, paused: { paused_at: minutesAgo(70), paused_reason: "Legal." } }),
    ...feature({ paused: true }, "flag"),
    ...feature({ paused: { at: minutesAgo(9), lifted_at: minutesAgo(5) } }, "lifted"),
  });
  const paused = async () =>
    (await repo.pmfJson("status", "--paused")).features.map(({ name }: { name: string }) => name);
  await repo.pmf("pause", "lifted", "--reason", "Again.");
  await repo.pmf("resume", "flag");
  expect(await paused()).toEqual(["checkout", "lifted"]);
  await advance(repo, "--no-case-study", "Small.");
  expect(Math.round(repo.json(STATE).timing.total_wall_time_minutes)).toBe(30);
});

test("history lists all features' events since a day, by git's user", async () => {
  const repo = Repo.create({
    ...feature(),
    [LOG]: { events: [{ timestamp: "2026-01-01T00:00:00Z" }] },
    ".claude/shared/feature-registry.json": { features: [] },
  });
  repo.git("config", "user.name", "the lead");
  await repo.pmf("new", "pay", "--type", "fix");
  expect((await repo.pmfJson("history", "--since", "2026-02-01")).events).toMatchObject([
    { feature: "pay", actor: "the lead" },
  ]);
  await repo.pmf("advance", "pay", "--offline");
  expect(repo.json(".claude/shared/feature-registry.json").features).toMatchObject([
    { id: "pay", phase: "test", status: "in_progress" },
  ]);
});

test("versions are stored with a minimal edit", async () => {
  const repo = Repo.create({
    ".claude/shared/framework-manifest.json": { framework_version: "7.7" },
    "CLAUDE.md": "## Data Integrity Framework (v7.7 → v7.7)\r\n",
    ".pmf.yml": "# ours\nclaude_code:\n  hook_events: [New]\n",
  });
  await repo.pmf("framework-version", "7.8", "--capability", "reviews");
  await repo.pmf("verified", "2.1.300");
  expect([repo.json(".claude/shared/framework-manifest.json"), repo.read("CLAUDE.md"), repo.read(".pmf.yml")]).toEqual([
    { framework_version: "7.8", capabilities: { reviews: true } },
    "## Data Integrity Framework (v7.7 → v7.8)\r\n",
    '# ours\nclaude_code:\n  verified_version: "2.1.300"\n  hook_events: [New]\n',
  ]);
});

test("one more factor never lowers the complexity, and a cancelled feature has no speed", async () => {
  const fields = {
    work_type: "feature",
    ...openTasks("T1", "T2"),
    complexity: { view_count: 4 },
    timing: { total_wall_time_minutes: 9 },
  };
  const repo = Repo.create(feature({ ...fields, current_phase: "cancelled" }));
  await repo.pmf("factor", "checkout", "cross_feature", "--reason", "Billing.");
  expect(await repo.pmfJson("measure", "checkout")).toMatchObject({ cu: 3.3, minutes_per_cu: null });
});

test("a smoke pass holds across a commit, but not across an edit of the code", async () => {
  const config = "smoke: { profiles: { local: { command: node app.js } }, before_merge: [local] }";
  const repo = Repo.create({
    ".pmf.yml": config,
    ...feature({ work_type: "enhancement", current_phase: "test" }),
  }).write({ "app.js": "1" });
  await repo.pmf("smoke", "local");
  repo.commit({ "app.js": "2" });
  expect((await advance(repo)).stderr).toContain("passed on other code");
  repo.commit({ "app.js": "1" });
  expect((await advance(repo)).code).toBe(0);
});
