import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { checkFiles } from "../testing/memory.js";
import { finished, openTasks, STATE } from "../testing/records.js";
import { FORMATS } from "./formats.js";

const options = { failOn: "error" } as const;
const report = await checkFiles({ before: finished(openTasks("T1", "T2")), files: finished(openTasks("T2", "T3")) });

test("JSON keeps the public shape", () => {
  const finding = {
    code: "TASK_LIE",
    severity: "error",
    subject: "checkout",
    file: STATE,
    hint: "Finish or defer the task, or reopen the feature.",
  };
  const data = JSON.parse(FORMATS.json(report, options));
  expect(data).toMatchObject({
    version: 1,
    summary: { errors: 2, warnings: 0, advisories: 0 },
    findings: [
      { ...finding, line: 7, status: "existing", fingerprint: "8e7f3adaed30cebf" },
      { ...finding, line: 11, status: "new", message: "task T3 is pending, but the feature is complete" },
    ],
    resolved: [finding],
  });
  expect(data.rules).toContainEqual({ code: "TASK_LIE", checked: 1, skipped: 0, reasons: [] });
});

test("text shows what is new and ends with the verdict", () => {
  const text = FORMATS.text(report, options);
  expect(text).toMatch(/11 +error +task T3 is pending/);
  expect(text).not.toContain("T2");
  expect(text).toMatch(/FAIL: 1 new error, 1 resolved, 1 existing\n$/);
});

test("SARIF and annotations give paths from the top of the repository", () => {
  const [run] = JSON.parse(FORMATS.sarif(report, { ...options, prefix: "my app/" })).runs;
  expect(run.results[0]).toMatchObject({
    ruleId: "TASK_LIE",
    baselineState: "new",
    locations: [{ physicalLocation: { artifactLocation: { uri: `my%20app/${STATE}` }, region: { startLine: 11 } } }],
  });
  expect(FORMATS.github(report, { ...options, prefix: "a,b/" })).toContain(
    `::error file=a%2Cb/${STATE},line=11,title=TASK_LIE::task T3`,
  );
});

test("SARIF doubles the braces of every message string, and cuts a description between pairs", () => {
  const text = String.raw`{0} \[a](1)`;
  const [run] = JSON.parse(
    FORMATS.sarif(
      {
        ...report,
        notes: [text],
        findings: report.findings.map((finding) => ({ ...finding, message: text, hint: "}" })),
        tallies: report.tallies.map((tally) => ({ ...tally, summary: "${{ }}", details: "{".repeat(2000) })),
      },
      options,
    ),
  ).runs;
  const escaped = String.raw`{{0}} \\\[a\](1)`;
  expect(run.results[0].message.text).toBe(`${escaped}. }}`);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe(escaped);
  expect(run.tool.driver.rules[0]).toMatchObject({
    shortDescription: { text: "${{{{ }}}}" },
    fullDescription: { text: `${"{{".repeat(511)}…` },
    help: { text: "{{".repeat(2000), markdown: "{{".repeat(2000) },
  });
});

test("SARIF stops at 25,000 results, new ones first", () => {
  const findings = [
    ...Array.from({ length: 25_000 }, () => report.findings.slice(0, 1)).flat(),
    ...report.findings.slice(1),
  ];
  const [run] = JSON.parse(FORMATS.sarif({ ...report, findings }, options)).runs;
  expect([run.results.length, run.results[0].baselineState]).toEqual([25_000, "new"]);
});

describe("a user's text stays text", async () => {
  const id = "a\n::error::b ##[add-mask]c \x1b[31m @team </details> | `d` [e](http://f.test) *g* _h_ <img> www.i.test";
  const hostile = await checkFiles({ files: finished(openTasks(id), "::x") });

  test.each(Object.entries(FORMATS))("in %s", (_name, format) => {
    const lines = format(hostile, options).split("\n");
    expect(lines.filter((line) => /^\s*::(?!error file=)|##\[/.test(line) || line.includes("\x1b"))).toEqual([]);
  });

  test("when Markdown is rendered", () => {
    const page = new MarkdownIt({ html: true }).render(FORMATS.markdown(hostile, options));
    expect(page).toContain("@\u200bteam &lt;/details&gt; | `d` [e](http://f.test) *g* _h_ &lt;img&gt;");
  });

  test("and JSON still holds it whole", () => {
    expect(JSON.parse(FORMATS.json(hostile, options)).findings[0].message).toContain(id);
  });
});
