import { feature, measured } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Hosted } from "./support/runner.js";

const HISTORY = ".claude/shared/measurement-adoption-history.json";
const row = (date: string) => ({ date, summary: { fully_adopted: 0, partial_adopted: 0 } });
const weekly = (hosted: Hosted, inputs = {}, env = {}) =>
  hosted.run("framework-status-weekly", hosted.on("schedule"), { inputs, env });
const datesOn = ({ github }: Hosted, branch: string) =>
  JSON.parse(github.origin.git("show", `${branch}:${HISTORY}`)).snapshots.map(({ date }: { date: string }) => date);

/** Moves the action's clock. */
const onDay = (day: string) => ({
  NODE_OPTIONS: `--import=data:text/javascript,globalThis.at=Date.now()-Date.parse('${day}');globalThis.now=Date.now;Date.now=()=>now()-at`,
});

test("a fall opens one issue that names who lost what, never fails, and is closed on recovery", async () => {
  const hosted = await Hosted.start({ ...measured(), ...measured({}, "search") });
  const seen = [];
  for (const files of [{}, measured({ cache_hits: [] }), {}, measured()]) {
    hosted.push(files);
    const { code, outputs } = await weekly(hosted);
    seen.push([
      code,
      outputs.regression,
      outputs["fully-adopted"],
      outputs["any-adopted"],
      hosted.github.issues.map(({ state }) => state),
    ]);
  }
  expect(seen).toEqual([
    [0, "false", "2", "2", []],
    [0, "true", "1", "2", ["open"]],
    [0, "false", "1", "2", ["open"]],
    [0, "false", "2", "2", ["closed"]],
  ]);
  expect(hosted.github.issues).toMatchObject([
    {
      labels: ["framework-status", "regression"],
      body: expect.stringMatching(/fully adopted fell from 2 to 1[^]*checkout lost cache_hits\./),
    },
  ]);
});

test("it commits both ledgers and the history, and charts the trend", async () => {
  const hosted = await Hosted.start({ ...measured(), [HISTORY]: { snapshots: [row("2026-04-25")] } });
  const { summary, workspace } = await weekly(hosted, { "open-issue-on-no-regression": "true" }, onDay("2026-06-01"));
  expect(hosted.github.origin.git("show", "--format=", "--name-only", "main").split("\n")).toEqual([
    ".claude/shared/documentation-debt.json",
    HISTORY,
    ".claude/shared/measurement-adoption.json",
  ]);
  expect(workspace.json(HISTORY).snapshots[1]).toMatchObject({ date: "2026-06-01", trigger: "weekly_status" });
  expect(summary).toMatch(/```mermaid\nxychart-beta[^]*x-axis \["26-04-25", "26-06-01"\][^]*line \[0, 1\]/);
  expect(hosted.github.issues).toMatchObject([{ labels: ["framework-status"], state: "open" }]);
});

test("on a protected branch no row is lost over three runs, and all return once it is open", async () => {
  const hosted = await Hosted.start({ ...measured(), [HISTORY]: { snapshots: [row("2026-04-25")] } });
  const inputs = { "ledger-branch": "records" };
  hosted.github.protections.main = { type: "BRANCH_PROTECTION_RULE_VIOLATION", message: "protected" };
  await weekly(hosted, inputs, onDay("2026-06-01"));
  hosted.push({ ...feature(), [HISTORY]: { snapshots: [row("2026-04-25"), row("2026-05-01")] } });
  expect((await weekly(hosted, inputs, onDay("2026-06-08"))).summary).toContain("checkout lost timing_wall_time");
  await weekly(hosted, inputs, onDay("2026-06-15"));
  const dates = ["2026-04-25", "2026-05-01", "2026-06-01", "2026-06-08", "2026-06-15"];
  expect(datesOn(hosted, "records")).toEqual(dates);
  delete hosted.github.protections.main;
  await weekly(hosted, inputs, onDay("2026-06-22"));
  expect(datesOn(hosted, "main")).toEqual([...dates, "2026-06-22"]);
});

test("when the branch moves, the append is redone on its tip", async () => {
  const hosted = await Hosted.start(measured());
  hosted.github.beforeCommit = () => {
    hosted.github.beforeCommit = undefined;
    hosted.push({ [HISTORY]: { snapshots: [row("2026-05-31")] } });
  };
  await weekly(hosted, {}, onDay("2026-06-01"));
  expect(datesOn(hosted, "main")).toEqual(["2026-05-31", "2026-06-01"]);
});

test("a corrupt history fails the step and stays as it was", async () => {
  const hosted = await Hosted.start({ ...measured(), [HISTORY]: '{"snapshots": [' });
  const tip = hosted.tip();
  const { code, errors, workspace } = await weekly(hosted);
  expect([code, errors, workspace.git("status", "--porcelain"), hosted.tip()]).toEqual([
    2,
    [expect.stringContaining(HISTORY)],
    "",
    tip,
  ]);
});

test("pr-integrity's comment has the change in adoption, when there is one", async () => {
  const hosted = await Hosted.start(measured());
  expect((await hosted.run("pr-integrity", hosted.pullRequest({ "a.txt": "" }))).summary).not.toContain("Adoption");
  await hosted.run("pr-integrity", hosted.pullRequest(measured({ cache_hits: [] })));
  expect(hosted.github.comments[0]?.body).toContain("Adoption: fully adopted 1 → 0, cache_hits 1 → 0.");
});

test("a copy of Claude Code's changelog is refreshed where there is one, and a failure costs only that", async () => {
  const hosted = await Hosted.start(measured());
  const { github } = hosted;
  const refresh = (inputs = {}) => weekly(hosted, inputs, { PMF_CHANGELOG_API_URL: github.env.GITHUB_API_URL });
  const copy = () => github.origin.git("show", "main:CHANGES.md");
  github.changelog = "## 2.1.3\n";
  await refresh();
  expect(github.requests.join()).not.toContain("CHANGELOG.md");

  hosted.push({ ".pmf.yml": "paths: { changelog: CHANGES.md }", "CHANGES.md": "## 2.1.2\n" });
  await refresh({ "refresh-changelog": "false" });
  expect(copy()).toBe("## 2.1.2");
  await refresh();
  expect([copy(), JSON.parse(github.origin.git("show", "main:CHANGES.meta.json")).latestVersion]).toEqual([
    "## 2.1.3",
    "2.1.3",
  ]);
  github.changelog = "Moved.";
  expect([await refresh(), copy()]).toMatchObject([
    { code: 0, commands: [expect.stringContaining("was not refreshed")] },
    "## 2.1.3",
  ]);
});
