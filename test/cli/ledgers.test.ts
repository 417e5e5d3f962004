import { symlinkSync } from "node:fs";
import { feature, measured, STUDY } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const HISTORY = ".claude/shared/measurement-adoption-history.json";
const OLD_ROW = `{\n      "date": "2026-04-25",\n      "note": "caf\\u00e9",\n      "summary": {"fully_adopted": 1, "partial_adopted": 0, "percent": 100.0}\n    }`;
const oldHistory = { [HISTORY]: `{\n  "version": "1.0",\n  "snapshots": [\n    ${OLD_ROW}\n  ]\n}` };

test("adoption counts each dimension in every spelling", async () => {
  const repo = Repo.create({
    ...measured(),
    ...feature(
      {
        created_at: "2026-04-16T00:00:00Z",
        cu_v2: { total: 0 },
        timing: { total_wall_time_minutes: 0, phases: { test: { started_at: "2026-05-01" } } },
      },
      "partial",
    ),
    ...feature(
      {
        complexity: { cu_version: "v2" },
        timing: { phases: { test: { started_at: "2026-05-01", completed_at: "2026-05-02" } } },
      },
      "undated",
    ),
    ...feature({ created: "2026-04-15", cache_hits: [] }, "zero"),
    ".claude/features/broken/state.json": "{",
  });
  await repo.pmf(
    "adoption",
    "--output",
    "out/ledger.json",
    "--history-output",
    "out/history.json",
    "--snapshot-trigger",
    "pr_bot",
  );
  expect(repo.json("out/ledger.json")).toMatchObject({
    summary: {
      features_total: 4,
      features_post_v6: 2,
      fully_adopted: 1,
      partial_adopted: 2,
      zero_adopted: 1,
      fully_adopted_post_v6: 1,
      tier_1_1_status: "partial",
    },
    dimension_coverage: {
      per_phase_timing: { overall_present: 2 },
      cu_v2: { overall_present: 3, overall_percent: 75, post_v6_present: 2, post_v6_percent: 100 },
    },
    fully_adopted_features: ["checkout"],
    zero_adopted_features: [{ feature: "zero", created: "2026-04-15", post_v6: false }],
    unreadable_features: ["broken"],
  });
  expect([repo.json("out/history.json").snapshots, repo.has(".claude/shared")]).toMatchObject([
    [{ trigger: "pr_bot" }],
    false,
  ]);
});

test("old rows survive an append byte for byte, and a day gets one row", async () => {
  const repo = Repo.create({ ...measured(), ...oldHistory });
  await Promise.all([repo.pmf("adoption"), repo.pmf("adoption"), repo.pmf("adoption")]);
  expect(repo.read(HISTORY)).toContain(`${OLD_ROW},\n    {\n      "date"`);
  expect(repo.json(HISTORY).snapshots).toHaveLength(2);
});

test("a percentage that falls because features were added is no regression", async () => {
  expect(await Repo.create({ ...measured(), ...feature({}, "new"), ...oldHistory }).pmfJson("adoption")).toMatchObject({
    regression: false,
  });
});

test.each(["", '{"snapshots": [', "[]", '{"snapshots": {}}', '{"snapshots": [{"date": 5}]}'])(
  "the corrupt history %j is an error, and nothing is written",
  async (text) => {
    const repo = Repo.create({ ...measured(), [HISTORY]: text });
    expect(await repo.pmf("adoption")).toMatchObject({ code: 2, stderr: expect.stringContaining(`${HISTORY}:1: `) });
    expect(repo.git("status", "--porcelain")).toBe("");
  },
);

test("no ledger is written through a link that leaves the repository", async () => {
  const [repo, outside] = [Repo.create(measured()), new Repo()];
  symlinkSync(outside.root, repo.path(".claude/shared"));
  expect([(await repo.pmf("debt")).code, outside.has("documentation-debt.json")]).toEqual([2, false]);
});

test("debt reads keys and phrases, and grades what is missing", async () => {
  const scheduled = { features: [], snapshot_context: { counts_for_trend: true } };
  const repo = Repo.create({
    [STUDY]: "---\ndate: 2026-05-01\nwork_type: fix\nprimary_metric: speed\n---\nThe Kill Criteria held.",
    "docs/case-studies/b.md": "**Date:** see above\nWork type: fix. Success metrics: none.",
    "docs/case-studies/c.md": "| Date | Event |\nwork type",
    ...feature({ case_study_type: "shipped" }),
    ...feature({ case_study: STUDY }, "linked"),
    ...feature({ current_phase: "complete" }, "unlinked"),
    ...Object.fromEntries(
      [1, 4, 7].map((day) => [`.claude/integrity/snapshots/2026-05-0${day}T04-00-00Z.json`, scheduled]),
    ),
  });
  await repo.pmf("debt");
  expect(repo.json(".claude/shared/documentation-debt.json")).toMatchObject({
    summary: { case_studies_scanned: 3, trend_ready: true, open_debt_items: 4 },
    coverage: {
      date_written: { present: 3 },
      work_type: { present: 3 },
      success_metrics: { present: 2, percent: 66.7, examples: ["docs/case-studies/c.md"] },
    },
    debt_items: [
      { id: "dispatch_pattern", severity: "high" },
      { id: "success_metrics", severity: "medium" },
      { id: "kill_criteria", severity: "high" },
      { id: "state_case_study_linkage", severity: "high", count: 1 },
    ],
  });
});

test.each([
  ["adoption", HISTORY],
  ["debt", HISTORY],
  ["adoption", ".claude"],
])("%s refuses --output %s", async (command, output) => {
  const repo = Repo.create({ ...measured(), ...oldHistory });
  expect(await repo.pmf(command, "--output", output)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(output),
  });
  expect(repo.git("status", "--porcelain")).toBe("");
});
