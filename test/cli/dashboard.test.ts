import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { feature, finished, LOG, measured, openTasks, STATE, STUDY } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { PROJECT } from "../support/process.js";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const headings = (page: string) => page.match(/(?<=<h2>)[^<]+/g);
const linksIn = (markup: string): string[] => markup.match(/(?<=href=")[^"]+/g) ?? [];
const namesIn = (markup: string) => markup.match(/[^>]+(?=<\/a>)/g);
const between = (page: string, from: string, to: string) => page.split(from)[1]?.split(to)[0] ?? "";
const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

test("the page has every section and both trends, links to files, and asks for nothing else", async () => {
  const out = new Repo();
  await new Repo(PROJECT).pmf("-C", "examples/shop", "dashboard", "--output", out.path("site/page.html"));
  const page = out.read("site/page.html");
  expect(headings(page)).toEqual([
    "Needs someone",
    "Open features",
    "All findings",
    "Documentation debt",
    "Findings over time",
    "Speed",
    "What is measured",
    "What was checked",
  ]);
  expect(page.match(/<svg/g)).toHaveLength(2);
  expect(page).not.toMatch(/<script|src=|<link|href="(\w+:|\/)|url\(|@import|NaN|undefined|cu v2/i);
  expect(page).toMatch(/minutes per complexity unit.*another project&#39;s figure is 15\.2/);
  expect(page).not.toContain("Features without a case study link");
  expect(page).toMatch(/Next:<\/span> [\w' ]+<small><code>pmf /);
  const base = pathToFileURL(out.path("site/page.html"));
  expect(new Set(linksIn(page).map((href) => existsSync(new URL(href, base))))).toEqual(new Set([true]));
});

test("new errors, stalled work and due reviews come first", async () => {
  const old = { created: daysAgo(40) };
  const repo = Repo.create({
    ...feature(old),
    [LOG]: { events: [{ timestamp: daysAgo(13), event_type: "note" }] },
    ...feature({ ...old, timing: { phases: { implement: { started_at: daysAgo(14) } } } }, "quiet #1"),
    ...feature({ ...old, timing: { phases: { implement: { started_at: daysAgo(2) } } } }, "begun"),
    ...feature({ created: daysAgo(50), paused: { paused_reason: "waits for legal" } }, "resting"),
    ...feature({ created: daysAgo(1) }, "young"),
    ...finished({ review_date: "2026-01-05" }, "launched"),
    ...finished(openTasks("T1"), "old-fault"),
  });
  await repo.pmf("cycle", "--snapshot", "--offline");
  repo.write(finished(openTasks("T1"), "new-fault"));
  await repo.pmf("dashboard", "--output", "page.html");
  const page = repo.read("page.html");
  const [, errors = "", stalled = "", reviews = ""] = between(page, "Needs someone", "</section>").split("<h3>");
  expect(new Set(linksIn(errors))).toEqual(new Set([".claude/features/new-fault/state.json"]));
  expect(linksIn(stalled)).toEqual([".claude/features/quiet%20%231/state.json"]);
  expect(stalled).toContain("Quiet for 14 days");
  expect(namesIn(reviews)).toEqual(["launched"]);
  const open = between(page, "Open features", "</ul>");
  expect(namesIn(open)).toEqual(["begun", "checkout", "quiet #1", "young", "resting"]);
  expect(between(open, ">resting</a>", "</li>")).toMatch(/Paused.*50 days old.*waits for legal.*pmf resume resting/s);
  expect(between(page, "All findings", "</section>")).toContain("old-fault");
});

test("without features there is no lifecycle section, and a missing field is debt though the prose names it", async () => {
  const repo = Repo.create({
    [STUDY]: "---\ndate_written: 2026-09-01\n---\n\nT1. Work type, success metrics, kill criteria, dispatch pattern.\n",
    "docs/case-studies/draft.md": "---\ndate_written: 2026-01-01\nkill_criteria: Not stated yet.\n---\n",
  });
  await repo.pmf("dashboard", "--output", "page.html");
  const page = repo.read("page.html");
  expect(headings(page)).toEqual(["Needs someone", "All findings", "Documentation debt", "What was checked"]);
  expect(page).toMatch(/>4<\/b> new errors.*no stored snapshot/);
  expect(page).not.toMatch(/Nothing is owed|stalled|reviews due/);
  const debt = between(page, "Documentation debt", "</section>");
  expect(debt).toContain("without kill criteria</span> <b>1 of 2");
  expect(namesIn(debt)).toEqual(["checkout.md", "draft.md"]);
});

test("a feature named <script> stays text", async () => {
  const repo = Repo.create({ ...finished(openTasks('"><img>'), "<script>"), ...measured({ current_phase: "<b>" }) });
  await repo.pmf("dashboard", "--output", "page.html");
  expect(repo.read("page.html")).toContain("&#60;script&#62;");
  expect(repo.read("page.html")).toContain("Phase:</span> &#60;b&#62;");
  expect(repo.read("page.html")).not.toMatch(/<script|<img/);
});

test("the weekly action writes it too, with links to the commit, and has the velocity in its digest", async () => {
  const hosted = await Hosted.start(
    measured({ current_phase: "complete", work_type: "feature", tasks: [{ status: "done" }, { status: "done" }] }),
  );
  const commit = hosted.tip();
  const { summary, workspace } = await hosted.run("framework-status-weekly", hosted.on("schedule"), {
    inputs: { "dashboard-path": "site/index.html" },
  });
  for (const text of [summary, workspace.read("site/index.html")])
    expect(text).toContain("15 minutes per complexity unit");
  expect(linksIn(workspace.read("site/index.html"))[0]).toMatch(new RegExp(`^http.*/blob/${commit}/${STATE}#L\\d+$`));
});

test("it overwrites no file that is not a page", async () => {
  const repo = Repo.create({ ...finished(), "README.md": "# Shop\n" });
  expect([(await repo.pmf("dashboard", "--output", "README.md")).code, repo.read("README.md")]).toEqual([
    2,
    "# Shop\n",
  ]);
});
