import { existsSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const GATE = "export const gate = 1;\n";
const LINE = "The gate is in `src/gate.ts`, and guards each order.\n";
const start = () => Repo.create({ "AGENTS.md": LINE, "src/gate.ts": GATE, "src/cart.ts": "" });
const removed = () => {
  const repo = start();
  repo.commit({ "src/gate.ts": null });
  return repo;
};
const check = (repo: Repo, ...flags: string[]) => repo.pmfJson("check", "--offline", ...flags);
const skipping = (reason: string) => ({
  findings: [],
  rules: expect.arrayContaining([
    expect.objectContaining({
      code: "STALE_REFERENCE",
      reasons: [{ count: 1, reason: expect.stringContaining(reason) }],
    }),
  ]),
});

describe("a path that held while its sentence stood on the page", () => {
  test("is a warning that names the commit, its day and where the file is now", async () => {
    const repo = start();
    repo.env = { GIT_COMMITTER_DATE: "2026-03-04T12:00:00Z" };
    const commit = repo.commit({ "src/gate.ts": null, "lib/door.ts": GATE });
    repo.commit({ "lib/door.ts": null, "core/door.ts": GATE });
    expect((await check(repo)).findings).toMatchObject([
      {
        code: "STALE_REFERENCE",
        message: `src/gate.ts does not exist any more: commit ${commit.slice(0, 8)} of 2026-03-04 moved it, and it is now core/door.ts`,
        hint: 'Update or remove the line. Did you mean "core/door.ts"?',
      },
    ]);
  });

  test.each([
    ["wrapped anew", { "AGENTS.md": "The gate is in\n`src/gate.ts`, and guards every order.\n" }],
    ["moved to another page", { "AGENTS.md": "", "CLAUDE.md": LINE }],
  ])("stays one when the sentence is %s", async (_how, files) => {
    const repo = removed();
    repo.commit(files);
    expect((await check(repo)).findings).toMatchObject([{ code: "STALE_REFERENCE", item: "src/gate.ts" }]);
  });

  test("is one when its line comes from a branch that still had the file", async () => {
    const repo = start();
    repo.commit({ "AGENTS.md": "" });
    repo.git("branch", "side");
    repo.commit({ "src/gate.ts": null });
    repo.git("switch", "--quiet", "side");
    repo.commit({ "AGENTS.md": LINE });
    repo.git("merge", "--quiet", "--no-edit", "main");
    expect(await repo.findings()).toEqual(["STALE_REFERENCE AGENTS.md"]);
    expect(await repo.findings("--base", "main", "--head", "side")).toEqual(["STALE_REFERENCE AGENTS.md"]);
  });

  test("is one before the removal is committed", async () => {
    expect((await check(start().write({ "src/gate.ts": null }))).findings).toMatchObject([
      { message: expect.stringContaining("gone since the last commit") },
    ]);
  });

  test.each([
    ["a dotfile", "See `.env.sample`.", ".env.sample"],
    ["a top folder", "Guides are in `docs/`.", "docs/a.md"],
    ["a bare name", "Mind `gate.ts`.", "src/gate.ts"],
    ["a path after cd", "```sh\ncd web\nnode tools/a.js\n```", "web/tools/a.js"],
    ["a command's name", "Run `/ship`.", ".claude/commands/ship.md"],
  ])("may be %s", async (_what, text, path) => {
    const repo = Repo.create({ "AGENTS.md": text, [path]: GATE, "web/b.js": "" });
    repo.commit({ [path]: null });
    expect((await check(repo)).findings).toMatchObject([{ severity: "warning", file: "AGENTS.md" }]);
  });
});

test.each([
  ["written after the removal", { "AGENTS.md": "Autrefois `src/gate.ts` gardait tout." }],
  ["edited to tell of it", { "AGENTS.md": "The gate is no longer in `src/gate.ts`, and guards each order." }],
  ["about a file that git now ignores", { ".gitignore": "gate.ts" }],
])("a sentence gives nothing when it is %s", async (_how, files) => {
  const repo = removed();
  repo.commit(files);
  expect(await repo.findings()).toEqual([]);
});

test("a comparison asks about the pages that it edits, and about all when its base is its head", async () => {
  const repo = removed();
  repo.commit({ "src/new.ts": "" });
  expect(await check(repo, "--base", "HEAD~1")).toMatchObject(skipping("leaves the page alone"));
  expect(repo.has(".git/pmf/history.json")).toBe(false);
  expect((await check(repo, "--base", "HEAD", "--head", "HEAD")).findings).toMatchObject([{ status: "existing" }]);
  expect((await check(repo.write({ "AGENTS.md": "" }), "--base", "HEAD")).resolved).toMatchObject([
    { item: "src/gate.ts" },
  ]);
});

test("the cached history follows new commits and other branches", async () => {
  const repo = start();
  const agrees = async (count: number) => {
    const { findings } = await check(repo);
    expect(findings).toHaveLength(count);
    expect((await check(repo, "--full")).findings).toEqual(findings);
  };
  repo.commit({ "AGENTS.md": `${LINE}\nNo \`src/none.ts\`.` });
  await agrees(0);
  repo.commit({ "src/gate.ts": null }, "one way");
  await agrees(1);
  repo.git("reset", "--quiet", "--hard", "HEAD~1");
  repo.commit({ "src/gate.ts": null }, "another way");
  await agrees(1);
});

describe("history that is not whole is a counted skip", () => {
  const cloneOf = (origin: Repo, flag: string) => {
    origin.git("config", "uploadpack.allowFilter", "true");
    const clone = new Repo();
    clone.git("clone", "--quiet", flag, `file://${origin.root}`, ".");
    return clone;
  };
  const withOlderPage = () => {
    const repo = removed();
    repo.commit({ "AGENTS.md": `# Shop\n\n${LINE}` });
    return repo;
  };

  test.each([
    ["--depth=1", "shallow"],
    ["--filter=blob:none", "lacks"],
    ["--filter=tree:0", "lacks"],
  ])("in a clone with %s, which fetches nothing", async (flag, reason) => {
    const clone = cloneOf(withOlderPage(), flag);
    const objects = clone.git("count-objects", "-v");
    expect(await check(clone)).toMatchObject(skipping(reason));
    expect(clone.git("count-objects", "-v")).toBe(objects);
  });

  test("but a partial clone still tells where an unchanged file went", async () => {
    const origin = start();
    origin.commit({ "src/gate.ts": null, "lib/gate.ts": GATE, "src/cart.ts": null, "src/new.ts": "1" });
    expect((await check(cloneOf(origin, "--filter=blob:none"))).findings).toMatchObject([
      { message: expect.stringContaining("it is now lib/gate.ts") },
    ]);
  });

  test("where a blob is lost", async () => {
    const repo = withOlderPage();
    const blob = repo.git("rev-parse", "HEAD~1:AGENTS.md");
    const file = repo.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`);
    expect(existsSync(file)).toBe(true);
    rmSync(file);
    expect(await check(repo)).toMatchObject(skipping("lacks"));
  });
});

test("a move whose file's blob is lost is still an error, and a lost page is one finding", async () => {
  const repo = start();
  const lost = [repo.git("rev-parse", "HEAD:src/gate.ts")];
  repo.commit({ "src/gate.ts": null, "lib/gate.ts": GATE, "CLAUDE.md": "Be brief." });
  lost.push(repo.git("rev-parse", "HEAD:CLAUDE.md"));
  for (const blob of lost) rmSync(repo.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
  expect((await check(repo, "--base", "HEAD~1", "--head", "HEAD")).findings).toMatchObject([
    { file: "AGENTS.md", severity: "error" },
    { file: "CLAUDE.md", message: expect.stringContaining("missing from git's objects") },
  ]);
});

test("a page that cannot be read is one finding, and the others are checked", async () => {
  const repo = Repo.create({ "AGENTS.md": "[a](a.md)" }).write({ "GEMINI.md": "x".repeat(17 * 1024 * 1024) });
  symlinkSync("gone.md", repo.path("CLAUDE.md"));
  expect((await check(repo)).findings).toMatchObject([
    { file: "AGENTS.md", item: "a.md" },
    { file: "CLAUDE.md", message: "the file is a link that leads nowhere" },
    { file: "GEMINI.md", message: expect.stringContaining("16 MiB") },
  ]);
});
