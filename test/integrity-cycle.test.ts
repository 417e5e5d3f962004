import { finished, openTasks, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { refusal } from "./support/github/rest.js";
import { Hosted } from "./support/runner.js";

const bad = finished(openTasks("T1"));
const cycle = (hosted: Hosted, inputs = {}) => hosted.run("integrity-cycle", hosted.on("schedule"), { inputs });
const snapshotsOn = ({ github }: Hosted, branch = "main") =>
  github.origin.git("ls-tree", "--name-only", branch, ".claude/integrity/snapshots/").split("\n").filter(Boolean);

/** A repository with a clean snapshot, and a fault since. */
async function regressed(files = bad) {
  const hosted = await Hosted.start(finished());
  await cycle(hosted);
  hosted.push(files);
  return hosted;
}

test("clean, regression, the same again, mended: one issue, opened and closed, and four snapshots", async () => {
  const hosted = await Hosted.start(finished());
  const seen = [];
  for (const files of [{}, bad, {}, finished()]) {
    hosted.push(files);
    const { code, outputs } = await cycle(hosted);
    expect(snapshotsOn(hosted).at(-1)).toBe(outputs["snapshot-path"]);
    seen.push([code, outputs.regression, hosted.github.issues.map(({ state }) => state)]);
  }
  expect(seen).toEqual([
    [0, "false", []],
    [0, "true", ["open"]],
    [0, "false", ["open"]],
    [0, "false", ["closed"]],
  ]);
  expect(hosted.github).toMatchObject({
    issues: [{ labels: ["integrity-cycle", "regression"], body: expect.stringContaining("task T1 is pending") }],
    comments: [{ body: expect.stringContaining("mended") }],
  });
  expect(snapshotsOn(hosted)).toHaveLength(4);
});

test("a schedule counts for the trend and a dispatch does not; commit and issue can be off; strict fails", async () => {
  const hosted = await regressed();
  const tip = hosted.tip();
  const { code, outputs, workspace } = await hosted.run("integrity-cycle", hosted.on("workflow_dispatch"), {
    inputs: { commit: "false", issue: "false", strict: "true" },
  });
  expect([code, hosted.tip(), hosted.github.issues]).toEqual([1, tip, []]);
  expect(workspace.json(snapshotsOn(hosted)[0] ?? "").snapshot_context).toEqual({
    trigger: "scheduled_cycle",
    counts_for_trend: true,
  });
  expect(workspace.json(outputs["snapshot-path"]).snapshot_context).toEqual({
    trigger: "manual",
    counts_for_trend: false,
  });
});

test("a citation that could not be looked up last time is newly checked, and no regression", async () => {
  const hosted = await Hosted.start(study("PR #1 and pull/900"));
  const data = { repository: { pr1: { number: 1 }, pr900: null } };
  hosted.github.pullRequests["acme/shop"] = [1];
  hosted.github.faults.push({ on: /pr900/, times: 1, reply: { status: 200, body: { data } } });
  await cycle(hosted);
  expect(await cycle(hosted)).toMatchObject({
    outputs: { regression: "false" },
    summary: expect.stringMatching(/Newly checked[^]*#900/),
  });
});

test("a shallow clone gives no first commit date", async () => {
  const hosted = await Hosted.start(finished());
  hosted.push(study(""));
  const { outputs, workspace } = await cycle(hosted);
  expect(workspace.json(outputs["snapshot-path"]).case_studies).toMatchObject([{ first_commit_date: null }]);
});

describe("the commit", () => {
  test.each([
    { type: "BRANCH_PROTECTION_RULE_VIOLATION", message: "Changes must be made through a pull request." },
    { type: "FORBIDDEN", message: "Repository rule violations found" },
  ])("goes to pmf/ledgers on $type, and the next run reads it", async (protection) => {
    const hosted = await Hosted.start(finished());
    hosted.github.protections.main = protection;
    const results = [];
    for (const files of [{}, bad, {}]) {
      hosted.push(files);
      results.push(await cycle(hosted));
    }
    expect(results).toMatchObject(
      ["false", "true", "false"].map((regression) => ({
        code: 0,
        outputs: { regression },
        summary: expect.stringContaining("pmf/ledgers"),
      })),
    );
    expect([
      snapshotsOn(hosted).length,
      snapshotsOn(hosted, "pmf/ledgers").length,
      hosted.github.issues.length,
    ]).toEqual([0, 3, 1]);
  });

  test("of two jobs that race lands for both", async () => {
    const hosted = await Hosted.start(finished());
    const trigger = hosted.on("schedule");
    // Neither commit is attempted until both jobs have read the same tip.
    const waiting: (() => void)[] = [];
    hosted.github.beforeCommit = () =>
      new Promise<void>((go) => {
        if (waiting.push(go) >= 2) for (const release of waiting) release();
      });
    const results = await Promise.all([hosted.run("integrity-cycle", trigger), hosted.run("integrity-cycle", trigger)]);
    expect([results.map(({ code }) => code), snapshotsOn(hosted).length, waiting.length]).toEqual([[0, 0], 2, 3]);
  });

  test("is made once when a 502 hid that it took effect", async () => {
    const hosted = await Hosted.start(finished());
    hosted.github.faults.push({
      on: /createCommitOnBranch/,
      reply: refusal(502, "Bad Gateway"),
      times: 1,
      afterEffect: true,
    });
    expect([(await cycle(hosted)).code, hosted.github.origin.git("rev-list", "--count", "main")]).toEqual([0, "2"]);
  });

  test("gives up on a branch that keeps moving", async () => {
    const hosted = await Hosted.start(finished());
    hosted.github.beforeCommit = () => hosted.push({});
    expect(await cycle(hosted)).toMatchObject({ code: 2, errors: [expect.stringContaining("main kept moving")] });
  });

  test("that fails altogether fails the step, and loses neither the files, the report nor the issue", async () => {
    const hosted = await regressed();
    hosted.github.faults.push({
      on: /createCommitOnBranch/,
      reply: refusal(403, "Resource not accessible by integration"),
    });
    const result = await cycle(hosted);
    expect(result).toMatchObject({
      code: 2,
      errors: [expect.stringContaining("contents: write")],
      summary: expect.stringContaining("task T1 is pending"),
    });
    expect([result.workspace.has(result.outputs["snapshot-path"]), hosted.github.issues.length]).toEqual([true, 1]);
  });
});

describe("the issue", () => {
  test("is not a pull request or someone's copy, is found on a later page, and keeps people's labels", async () => {
    const hosted = await regressed();
    const { github } = hosted;
    await cycle(hosted);
    const [ours = github.addIssue({})] = github.issues;
    ours.labels.push("triaged");
    const { body, labels } = ours;
    const decoys = [
      github.addIssue({ body, labels, pull_request: {} }),
      github.addIssue({ body, labels, user: { login: "reviewer" } }),
    ];
    for (let n = 0; n < 120; n++) github.addIssue({ labels });
    hosted.push(finished(openTasks("T1", "T2")));
    await cycle(hosted);
    expect([github.issues.length, ours.title, ours.labels.at(-1), decoys.map((decoy) => decoy.body)]).toEqual([
      123,
      "Integrity cycle: 2 open regressions",
      "triaged",
      [body, body],
    ]);
  });

  test("closed by a person accepts what it listed, and no more", async () => {
    const hosted = await regressed();
    await cycle(hosted);
    for (const issue of hosted.github.issues) issue.state = "closed";
    await cycle(hosted);
    expect(hosted.github.issues).toHaveLength(1);
    hosted.push(finished(openTasks("T1", "T2")));
    await cycle(hosted);
    expect(hosted.github.issues[1]).toMatchObject({
      title: "Integrity cycle: 1 open regression",
      body: expect.stringContaining("task T2"),
    });
  });

  test("that could not be opened is made good by the next run, once, though a 502 hides it", async () => {
    const hosted = await regressed();
    hosted.github.faults.push(
      { on: /^POST \S+\/issues /, reply: refusal(500, "Server Error"), times: 3 },
      { on: /^POST \S+\/issues /, reply: refusal(502, "Bad Gateway"), times: 1, afterEffect: true },
    );
    expect([await cycle(hosted), hosted.github.issues]).toMatchObject([
      { code: 2, outputs: { regression: "true" } },
      [],
    ]);
    expect([await cycle(hosted), hosted.github.issues]).toMatchObject([
      { code: 0, outputs: { regression: "false" } },
      [{ state: "open" }],
    ]);
  });

  test("is a warning where issues are switched off, and the summary carries the report", async () => {
    const hosted = await regressed();
    hosted.github.hasIssues = false;
    expect(await cycle(hosted)).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("switched off")],
      summary: expect.stringContaining("task T1 is pending"),
    });
  });

  test("holds 5,000 hostile regressions within its limit", async () => {
    const hosted = await regressed(
      finished(openTasks(...Array.from({ length: 5000 }, (_, n) => `${n}\n::error::@team`))),
    );
    expect((await cycle(hosted)).commands).toEqual([]);
    expect(hosted.github.issues).toMatchObject([
      { title: "Integrity cycle: 5000 open regressions", body: expect.not.stringContaining("@team") },
    ]);
  });
});
