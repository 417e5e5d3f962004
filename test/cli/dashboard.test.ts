import { finished, measured, openTasks } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { PROJECT } from "../support/process.js";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

test("the page has every section and both trends, and asks for nothing else", async () => {
  const out = new Repo();
  await new Repo(PROJECT).pmf("-C", "examples/shop", "dashboard", "--output", out.path("page.html"));
  const page = out.read("page.html");
  expect(page.match(/(?<=<h2>)[^<]+/g)).toEqual([
    "Features by phase",
    "Open findings",
    "Findings over time",
    "Adoption over time",
    "Documentation debt",
    "Velocity",
    "Gate coverage",
  ]);
  expect(page.match(/<svg/g)).toHaveLength(2);
  expect(page).not.toMatch(/<script|src=|href=|url\(|@import|NaN|undefined/);
});

test("a feature named <script> stays text", async () => {
  const repo = Repo.create({ ...finished(openTasks('"><img>'), "<script>"), ...measured({ current_phase: "<b>" }) });
  await repo.pmf("dashboard", "--output", "page.html");
  expect(repo.read("page.html")).toContain("&#60;script&#62;");
  expect(repo.read("page.html")).not.toMatch(/<script|<img|<summary><b>/);
});

test("the weekly action writes it too, and has the velocity in its digest", async () => {
  const hosted = await Hosted.start(
    measured({ current_phase: "complete", work_type: "feature", tasks: [{ status: "done" }, { status: "done" }] }),
  );
  const { summary, workspace } = await hosted.run("framework-status-weekly", hosted.on("schedule"), {
    inputs: { "dashboard-path": "site/index.html" },
  });
  for (const text of [summary, workspace.read("site/index.html")])
    expect(text).toContain("15 minutes per complexity unit");
});

test("it overwrites no file that is not a page", async () => {
  const repo = Repo.create({ ...finished(), "README.md": "# Shop\n" });
  expect([(await repo.pmf("dashboard", "--output", "README.md")).code, repo.read("README.md")]).toEqual([
    2,
    "# Shop\n",
  ]);
});
