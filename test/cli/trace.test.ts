import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const PAGE = [
  "The gate is `src/gate.ts`, and `self.name` is no path.",
  "Read [the guide](docs/guide.md).",
  "Link to a page, for example [this](docs/sample.md).",
  "The build writes [the API](out/api.md).",
  "Totals are in `reports/totals.csv`.",
].join("\n\n");
const create = () => Repo.create({ "AGENTS.md": PAGE, "src/gate.ts": "1", ".gitignore": "out/", "README.md": "" });

test("--trace lists each claim of a page with its outcome and reason", async () => {
  const { trace, passed } = await create().pmfJson("check", "--offline", "--trace", "AGENTS.md");
  expect(passed).toBe(false);
  expect(trace).toEqual(
    [
      [1, "src/gate.ts", "holds", "found at src/gate.ts"],
      [3, "docs/guide.md", "broken", "error by syntax: it does not exist"],
      [5, "docs/sample.md", "excused", "it is given as an example"],
      [7, "out/api.md", "unknown", "git ignores the path"],
      [9, "reports/totals.csv", "excused", "the repository has no trace of it"],
    ].map(([line, target, outcome, reason]) => ({ file: "AGENTS.md", kind: "path", line, target, outcome, reason })),
  );
});

test("it follows a link to the page, and shows what a staged change does", async () => {
  const repo = create();
  symlinkSync("AGENTS.md", repo.path("CLAUDE.md"));
  repo.commit();
  const { stdout } = await repo
    .stage({ "src/gate.ts": null })
    .pmf("check", "--offline", "--staged", "--trace", "CLAUDE.md");
  expect(stdout).toContain("1  broken    path src/gate.ts: error by change");
});

test("it shows what a shipped skill says of its user's project, which the report does not count", async () => {
  const repo = Repo.create({ "skills/a/SKILL.md": "---\nname: a\ndescription: Does.\n---\nEdit `src/app.ts`." });
  expect((await repo.pmf("check", "--offline")).stdout).not.toContain("excused");
  expect((await repo.pmfJson("check", "--offline", "--trace", "skills/a/SKILL.md")).trace).toMatchObject([
    { target: "src/app.ts", outcome: "excused", reason: expect.stringContaining("user's project") },
  ]);
});

test.each([
  [["README.md"], "instructions.include"],
  [["gone.md"], "does not exist"],
  [["AGENTS.md", "--format", "sarif"], "--json"],
])("--trace %j is refused", async (flags, mend) => {
  expect(await create().pmf("check", "--offline", "--trace", ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(mend),
  });
});

test("every report counts the excuses", async () => {
  const repo = create();
  expect((await repo.pmf("check", "--offline")).stdout).toContain("2 claims excused");
  expect((await repo.pmfJson("check", "--offline")).rules).toContainEqual(
    expect.objectContaining({
      code: "BROKEN_REFERENCE",
      excuses: [
        { reason: "it is given as an example", count: 1 },
        { reason: "the repository has no trace of it", count: 1 },
      ],
    }),
  );
});
