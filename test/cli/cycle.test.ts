import { createHash } from "node:crypto";
import { feature, type Files, finished, openTasks, STATE, STUDY, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const SNAPSHOTS = ".claude/integrity/snapshots";
const bad = finished(openTasks("T1"));
const names = (findings: Record<string, string>[]) => findings.map(({ code, subject }) => `${code} ${subject}`);
const hashOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 16);

async function cycle(repo: Repo, files: Files = {}) {
  const result = await repo.write(files).pmfJson("cycle", "--offline", "--snapshot");
  return {
    ...result,
    fresh: names(result.regressions),
    open: names(result.open_regressions),
    stored: repo.json(result.snapshot_path),
  };
}

test("a snapshot has the original format", async () => {
  const repo = Repo.create();
  repo.env = { GIT_AUTHOR_DATE: "2026-03-02T10:00:00Z" };
  repo.commit({ "docs/case-studies/draft.md": study("")[STUDY] ?? null, "docs/case-studies/README.md": "" });
  repo.env = {};
  const head = repo.commit({
    "docs/case-studies/draft.md": null,
    ...study(""),
    ...finished({ phase: "done", tasks: [{ id: "T1", status: "todo" }, { status: "done" }] }),
  });
  const { stored, snapshot_path } = await cycle(repo);
  expect(snapshot_path).toMatch(/^\.claude\/integrity\/snapshots\/\d{4}-\d\d-\d\dT\d\d-\d\d-\d\dZ\.json$/);
  expect(stored).toMatchObject({
    commit_head: head,
    snapshot_context: { trigger: "manual", counts_for_trend: false },
    feature_count: 1,
    case_study_count: 1,
    finding_count: 1,
    advisory_finding_count: 1,
    findings_by_severity: { CRITICAL: 0, INCONSISTENT: 1, MISSING: 0, WARN: 0, ADVISORY: 1 },
    features: [
      {
        name: "checkout",
        phase: "complete",
        case_study: null,
        case_study_type: "no_case_study_required",
        task_total: 2,
        task_completed: 1,
        state_hash: hashOf(repo.read(STATE)),
      },
    ],
    case_studies: [{ path: STUDY, size_bytes: repo.read(STUDY).length, first_commit_date: "2026-03-02" }],
    findings: [
      { feature: "checkout", code: "SCHEMA_DRIFT", severity: "ADVISORY", pmf_severity: "warning" },
      { code: "TASK_LIE", severity: "INCONSISTENT" },
    ],
  });
});

test("it exits 1 on a regression against --compare-to, or with --strict on any error", async () => {
  const repo = Repo.create(finished());
  await repo.pmf("cycle", "--offline", "--snapshot", "before.json");
  repo.write(bad);
  const codes = [];
  for (const flags of [
    [],
    ["--compare-to", "before.json"],
    ["--strict"],
    ["--findings-only"],
    ["--findings-only", "--strict"],
    ["--compare-to", "absent.json"],
    ["--compare-to", STATE],
  ]) {
    codes.push((await repo.pmf("cycle", "--offline", ...flags)).code);
  }
  expect(codes).toEqual([0, 1, 1, 0, 1, 2, 2]);
});

describe("a regression", () => {
  test("is new once, stays open through a rename, and clears when it is mended", async () => {
    const repo = Repo.create(finished());
    await cycle(repo);
    expect(await cycle(repo, bad)).toMatchObject({ regression: true, fresh: ["TASK_LIE checkout"] });
    expect(await cycle(repo, { ".claude/features/checkout": null, ...finished(openTasks("T1"), "pay") })).toMatchObject(
      { regression: false, open: ["TASK_LIE pay"] },
    );
    expect((await cycle(repo, finished({}, "pay"))).open).toEqual([]);
  });

  test("is a feature or study that disappeared, until it is back", async () => {
    const files = { ...feature(), ...study("") };
    const repo = Repo.create(files);
    await cycle(repo);
    expect((await cycle(repo, { ".claude/features": null, [STUDY]: null })).fresh).toEqual([
      "FEATURE_DISAPPEARED checkout",
      `CASE_STUDY_DISAPPEARED ${STUDY}`,
    ]);
    expect((await cycle(repo, feature())).open).toEqual([`CASE_STUDY_DISAPPEARED ${STUDY}`]);
  });

  test.each(["with", "without"])("is no rename, %s the snapshot's commit", async (commit) => {
    const repo = (commit === "with" ? Repo.create({}) : new Repo()).write({
      ...feature({ name: "checkout" }),
      ...study(""),
    });
    if (commit === "with") repo.commit();
    await cycle(repo);
    const moves = {
      ".claude/features/checkout": null,
      ...feature({ name: "pay" }, "pay"),
      [STUDY]: null,
      "docs/case-studies/old/pay.md": repo.read(STUDY) + (commit === "with" ? "More." : ""),
    };
    expect((await cycle(repo, moves)).fresh).toEqual([]);
  });

  test("is not the old finding of a feature that is restored", async () => {
    const repo = Repo.create(bad);
    await cycle(repo);
    await cycle(repo, { ".claude/features": null });
    expect(await cycle(repo, bad)).toMatchObject({ fresh: [], open: [] });
  });

  test("is no warning, and no finding of a rule that did not run before", async () => {
    const repo = Repo.create({ ...bad, ".pmf.yml": "rules: { TASK_LIE: off }" });
    await cycle(repo);
    const result = await cycle(repo, { ".pmf.yml": null, ...feature({ phase: "test" }, "pay") });
    expect([result.fresh, names(result.newly_checked)]).toEqual([[], ["TASK_LIE checkout"]]);
  });

  test("is neither resolved nor new again when it could not be checked for a while", async () => {
    const repo = Repo.create(finished());
    await cycle(repo);
    await cycle(repo, bad);
    expect((await cycle(repo, { [STATE]: "{" })).open).toEqual(["TASK_LIE checkout", "INVALID_JSON checkout"]);
    expect(await cycle(repo, bad)).toMatchObject({ fresh: [], open: ["TASK_LIE checkout"] });
  });
});

test("against a snapshot of the original scripts, only an error in what changed since is a regression", async () => {
  const repo = Repo.create({
    ...bad,
    ...finished(openTasks("T1"), "edited"),
    ...finished(openTasks("T1"), "known"),
    ...finished(openTasks("T1"), "new"),
    ...study("untagged", "2026-04-22"),
  });
  const original = {
    timestamp: "2026-04-28T06:32:43.682431Z",
    features: [
      { name: "checkout", state_hash: hashOf(repo.read(STATE)) },
      { name: "edited", state_hash: "0" },
      { name: "known", state_hash: "0" },
    ],
    case_studies: [{ path: STUDY, size_bytes: 1, first_commit_date: null }],
    findings: [{ feature: "known", severity: "INCONSISTENT", code: "TASK_LIE", message: "1 open task" }],
  };
  const result = await cycle(repo, { [`${SNAPSHOTS}/2026-04-28T06-32-43Z.json`]: original });
  expect([result.fresh, names(result.newly_checked)]).toEqual([
    ["TASK_LIE edited", "TASK_LIE new"],
    ["TASK_LIE checkout", `CASE_STUDY_MISSING_TIER_TAGS ${STUDY}`],
  ]);
});

test("line ends change no state_hash, and a stored hash of CRLF bytes still fits", async () => {
  const repo = Repo.create(bad);
  const text = repo.read(STATE);
  const crlf = text.replaceAll("\n", "\r\n");
  const original = {
    timestamp: "2026-04-28T06:32:43Z",
    features: [{ name: "checkout", state_hash: hashOf(crlf) }],
    case_studies: [],
    findings: [],
  };
  expect(await cycle(repo, { [STATE]: crlf, [`${SNAPSHOTS}/2026-04-28T06-32-43Z.json`]: original })).toMatchObject({
    fresh: [],
    newly_checked: [{ code: "TASK_LIE" }],
    stored: { features: [{ state_hash: hashOf(text) }] },
  });
});

test("an unreadable newest snapshot is named, and the one before is used", async () => {
  const repo = Repo.create(finished());
  const [first, second] = [await cycle(repo), await cycle(repo)];
  const result = await cycle(repo, { ...bad, [second.snapshot_path]: '{"features": [' });
  expect(result).toMatchObject({
    regression: true,
    compared_to: first.snapshot_path,
    notes: [expect.stringContaining(second.snapshot_path), expect.anything()],
  });
});

test("snapshots on the ledger branch are read too", async () => {
  const repo = Repo.create(finished());
  repo.git("checkout", "--quiet", "-b", "pmf/ledgers");
  await repo.pmf("cycle", "--offline", "--snapshot", "--snapshot-trigger", "scheduled_cycle");
  repo.commit();
  repo.git("checkout", "--quiet", "main");
  expect((await cycle(repo, bad)).regression).toBe(true);
  expect((await repo.pmfJson("debt")).summary).toMatchObject({
    integrity_snapshot_files: 2,
    integrity_cycle_snapshots: 1,
    trend_ready: false,
  });
});
