import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const GATE = "export const gate = 1;\n";
const before = { "AGENTS.md": "# Shop\n\nThe gate is in `src/gate.ts`.\n", "src/gate.ts": GATE, "src/cart.ts": "" };
const move = { "src/gate.ts": null, "src/core/gate.ts": GATE };

describe("a change that moves a file which AGENTS.md names", () => {
  test("fails pr-integrity, whose comment names the move", async () => {
    const hosted = await Hosted.start(before);
    expect(await hosted.run("pr-integrity", hosted.pullRequest(move))).toMatchObject({ code: 1 });
    expect(hosted.github.comments[0]?.body).toContain("this change moves it to src/core/gate.ts");
  });

  test("is refused by the hook, until the command that it names has run", async () => {
    const repo = Repo.create(before);
    await repo.pmf("hook", "install");
    const { code, stdout, stderr } = await repo.stage(move).commitThroughHook();
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("BROKEN_REFERENCE")]);
    const [command = ""] = /check --fix --\w+/.exec(stdout + stderr) ?? [];
    await repo.pmf(...command.split(" "), "--offline");
    expect(await repo.stage().commitThroughHook()).toMatchObject({ code: 0 });
  });

  test("is mended by --fix --base", async () => {
    const repo = Repo.create(before);
    repo.commit(move);
    expect(await repo.pmf("check", "--offline", "--fix", "--base", "HEAD~1")).toMatchObject({ code: 0 });
    expect(repo.read("AGENTS.md")).toBe(before["AGENTS.md"].replace("src/", "src/core/"));
  });
});

test("an ignore entry with the item of one dead path leaves the file's others checked", async () => {
  const repo = Repo.create({ ...before, "AGENTS.md": `${before["AGENTS.md"]}\nRead [the API](./made/api.md).\n` });
  const [{ code, file, item }] = (await repo.pmfJson("check", "--offline")).findings;
  repo.commit({ ".pmf.yml": { ignore: [{ code, path: file, item, reason: "The build writes it." }] } });
  expect([item, await repo.findings()]).toEqual(["made/api.md", []]);
  expect(await repo.write(move).findings("--base", "HEAD")).toEqual(["BROKEN_REFERENCE AGENTS.md"]);
});

describe("--fix --staged", () => {
  const LOCK = "export const lock = 2;\n";
  const page = "Jobs are in `src/gate.ts`.\n\nAuth is in `src/lock.ts`.\n";
  const staged = () => Repo.create({ ...before, "AGENTS.md": page, "src/lock.ts": LOCK }).stage(move);
  const fix = (repo: Repo) => repo.pmf("check", "--offline", "--fix", "--staged");

  test("follows the staged move, and not one that the commit will lack", async () => {
    const repo = staged().write({ "src/lock.ts": null, "src/auth.ts": LOCK });
    expect(await fix(repo)).toMatchObject({ code: 0, stdout: expect.stringContaining("git add") });
    expect(repo.read("AGENTS.md")).toBe(page.replace("src/gate", "src/core/gate"));
  });

  test("keeps the page's unstaged edits and its line ends", async () => {
    const edited = `# Draft\n${page}More.\n`.replaceAll("\n", "\r\n");
    const repo = staged().write({ "AGENTS.md": edited });
    await fix(repo);
    expect(repo.read("AGENTS.md")).toBe(edited.replace("src/gate", "src/core/gate"));
  });

  test("writes nothing where an unstaged edit has changed the line", async () => {
    const repo = staged().write({ "AGENTS.md": "Gone.\n" });
    expect(await fix(repo)).toMatchObject({ code: 2, stderr: expect.stringContaining("not staged") });
    expect(repo.read("AGENTS.md")).toBe("Gone.\n");
  });
});

test("the hook refuses a commit that renames a skill in its front matter, or imports a page with a dead link", async () => {
  const skill = (name: string) => ({ ".claude/skills/a/SKILL.md": `---\nname: ${name}\ndescription: Ships.\n---\n` });
  const repo = Repo.create({ ...skill("ship"), "AGENTS.md": "Run /ship.", "CLAUDE.md": "", "docs/a.md": "[b](b.md)" });
  repo.stage({ ...skill("sail"), "CLAUDE.md": "@docs/a.md" });
  expect(await repo.findings("--staged")).toEqual(["UNKNOWN_SKILL_REFERENCE AGENTS.md", "BROKEN_REFERENCE docs/a.md"]);
});
