import { check, defineRule } from "@pmf/core/index";
import { finished, openTasks } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "./support/repo.js";

const dated = defineRule({
  code: "ADR_UNDATED",
  summary: "Every decision record has a date.",
  files: "adr/*.md",
  check: ({ text }, tree) => {
    if (tree.has("adr/FROZEN")) return { skip: "the records are frozen" };
    return text.includes("Date:") ? [] : [{ message: "the record has no date", line: 2 }];
  },
});

test("a caller's rule is compared, configured and formatted like a built-in one", async () => {
  const repo = Repo.create({ ...finished(openTasks("T1")), "adr/old.md": "# Old\n" });
  repo.commit({ "adr/new.md": "# New\n\nOther words.\n" });
  const options = { folder: repo.root, rules: [dated] };
  for (const range of [{ base: "HEAD~1" }, { range: "HEAD~1..HEAD" }]) {
    const { findings, passed } = await check({ ...options, ...range });
    expect([passed, findings.filter(({ status }) => status === "new")]).toMatchObject([
      false,
      [{ file: "adr/new.md", line: 2 }],
    ]);
  }
  repo.write({ ".pmf.yml": "rules: { ADR_UNDATED: warning, TASK_LIE: off }" });
  const report = await check(options);
  expect(report).toMatchObject({ passed: true, summary: { warnings: 2 } });
  expect(report.format("sarif")).toContain(dated.summary);
  repo.write({ "adr/FROZEN": "" });
  expect((await check(options)).format("text")).toContain("2 × the records are frozen");
});

test("the report is the one that the command prints", async () => {
  const repo = Repo.create(finished(openTasks("T1")));
  expect(JSON.parse(JSON.stringify(await check({ folder: repo.root })))).toEqual(
    await repo.pmfJson("check", "--offline"),
  );
});

test.each([
  [{ bas: "main" }, 'Did you mean "base"?'],
  [{ head: "main" }, "needs a base"],
  [{ rules: [{ ...dated, code: "lower" }] }, "rule.code must be in capitals"],
  [{ rules: [{ ...dated, code: "TASK_LIE" }] }, "two rules have the code TASK_LIE"],
  [{ rules: [{ ...dated, check: () => undefined }] }, "the rule ADR_UNDATED crashed on adr/a.md: result is missing"],
])("refuses %j", async (options, message) => {
  const { root } = new Repo().write({ "adr/a.md": "" });
  await expect(check({ folder: root, ...(options as object) })).rejects.toThrow(message);
});
