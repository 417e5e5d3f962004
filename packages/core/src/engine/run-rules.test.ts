import { describe, expect, test } from "vitest";
import { checkFiles } from "../testing/memory.js";
import { feature, type Files, finished, openTasks, STATE, STUDY, study } from "../testing/records.js";
import { newFindings, type Report } from "./report.js";

const names = (findings: Report["findings"] = []) =>
  findings.map(({ code, subject, item }) => `${code} ${subject} ${item}`.trim());

async function change(before: Files, files: Files, config?: string) {
  const report = await checkFiles({ before, files, config });
  return { added: names(newFindings(report)), resolved: names(report.resolved) };
}

describe("comparing two trees", () => {
  test("mending one finding does not hide another", async () => {
    expect(await change(finished(openTasks("T1")), finished(openTasks("T2")))).toEqual({
      added: ["TASK_LIE checkout T2"],
      resolved: ["TASK_LIE checkout T1"],
    });
  });

  test("a finding that moves or is reworded stays old", async () => {
    const moved = finished({ note: "x", tasks: [{ id: "T1", status: "blocked" }] });
    expect(await change(finished(openTasks("T1")), moved)).toEqual({ added: [], resolved: [] });
  });

  test("a second identical item is new", async () => {
    expect((await change(study("PR #999"), study("PR #999\nPR #999"))).added).toHaveLength(1);
  });

  test("a severity that rises is new, and one that falls is not", async () => {
    const [mild, grave] = [feature({ phase: "implement" }), { [STATE]: { phase: "implement" } }];
    expect(await change(mild, grave)).toEqual({ added: ["SCHEMA_DRIFT checkout"], resolved: [] });
    expect(await change(grave, mild)).toEqual({ added: [], resolved: [] });
  });

  test("deleting a file breaks the untouched one that links it", async () => {
    const linked = finished({ case_study: STUDY });
    expect((await change({ ...linked, ...study("") }, linked)).added).toEqual([
      `CASE_STUDY_LINK_BROKEN checkout ${STUDY}`,
    ]);
  });

  test("breaking a state resolves none of its findings", async () => {
    expect(await change(finished(openTasks("T1")), { [STATE]: "{" })).toEqual({
      added: ["INVALID_JSON checkout"],
      resolved: [],
    });
  });

  test("a renamed feature keeps its findings old, even when it is edited too", async () => {
    const fields = { created: "2026-05-01T10:00:00Z", ...openTasks("T1") };
    const before = finished({ name: "checkout", ...fields });
    expect(await change(before, finished({ name: "pay", ...fields }, "pay"))).toEqual({ added: [], resolved: [] });
    expect((await change(before, finished({ name: "pay", ...fields, ...openTasks("T1", "T2") }, "pay"))).added).toEqual(
      ["TASK_LIE pay T2"],
    );
  });

  test("a look-alike that was created at another time is no rename", async () => {
    const created = (day: string) => ({ created: `2026-03-${day}`, ...openTasks("T1") });
    expect((await change(finished(created("01")), finished(created("02"), "pay"))).added).toEqual(["TASK_LIE pay T1"]);
  });

  test("a renamed study keeps its findings old", async () => {
    const text = study("PR #999")[STUDY] ?? null;
    expect(await change({ [STUDY]: text }, { "docs/case-studies/2026/pay.md": text })).toEqual({
      added: [],
      resolved: [],
    });
  });
});

describe("one tree", () => {
  test("a broken file leaves every other checked, and the skip is counted", async () => {
    const { findings, tallies } = await checkFiles({ files: { [STATE]: "null", ...finished(openTasks("T1"), "pay") } });
    expect(names(findings)).toEqual(["INVALID_JSON checkout", "TASK_LIE pay T1"]);
    expect(tallies.find(({ code }) => code === "TASK_LIE")).toMatchObject({
      checked: 1,
      skips: [{ subject: "checkout" }],
    });
  });

  test.each([
    ["rules: { TASK_LIE: off }", []],
    ["rules: { TASK_LIE: warning }", ["warning"]],
    ["rules: { TASK_LIE: { layers: [pr] } }", []],
    ["ignore: [{ code: TASK_LIE, path: .claude/features/checkout, reason: known }]", []],
    ["ignore: [{ code: TASK_LIE, path: .claude, item: T1, reason: known }]", []],
    ["ignore: [{ code: TASK_LIE, path: .claude, item: T2, reason: known }]", ["error", "warning"]],
    ["paths: { features: elsewhere }\nrules: { CONFIGURED_PATH_MISSING: off }", []],
  ])("obeys %s", async (config, severities) => {
    const { findings } = await checkFiles({ files: finished(openTasks("T1")), config });
    expect(findings.map(({ severity }) => severity)).toEqual(severities);
  });
});
