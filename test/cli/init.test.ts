import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { skill } from "@pmf/core/testing/packs";
import { feature } from "@pmf/core/testing/records";
import { filesIn, releasedHashes, starterHash } from "@pmf/lifecycle/setup/starter";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installed } from "../support/process.js";
import { Repo } from "../support/repo.js";

const STRICT = ["check", "--offline", "--strict"];

test("in an empty repository, what it writes passes a strict check and the hook, and a second run changes nothing", async () => {
  const repo = Repo.create();
  expect(await repo.pmf("init")).toMatchObject({ code: 0, stdout: expect.stringContaining("Replace org/pmf") });
  expect(await repo.pmfJson(...STRICT)).toMatchObject({ findings: [], found: { skills: 11, workflows: 4 } });
  expect((await repo.pmf(...STRICT)).stdout).toContain("made, 0 skipped");
  expect((await repo.stage().commitThroughHook()).code).toBe(0);
  expect(await repo.pmfJson("init")).toMatchObject({ created: [], hook: { outcome: "unchanged" } });
});

test("it overwrites nothing, takes the action's repository, and counts the skills that are there", async () => {
  const mine = {
    ".pmf.yml": "freshness_minutes: 30\n",
    ".claude/skills/dev/SKILL.md": "---\ndescription: Mine.\n---\n",
  };
  const repo = Repo.create({ ...mine, ...skill() });
  expect((await repo.pmf("init", "--action-repo", "acme/tools")).stdout).not.toContain("org/pmf");
  expect([repo.git("diff"), await repo.findings()]).toEqual(["", []]);
  expect(repo.read(".github/workflows/pr-integrity.yml")).toContain("uses: acme/tools/pr-integrity@v7");
});

test("--dry-run writes nothing, and --no-skills routes to none that is absent", async () => {
  const repo = Repo.create(skill());
  expect((await repo.pmf("init", "--dry-run")).stdout).toContain("Would create .claude/skills/qa/SKILL.md");
  expect([repo.git("status", "--porcelain"), repo.has(".git/hooks/pre-commit")]).toEqual(["", false]);
  await repo.pmf("init", "--no-skills");
  expect([repo.has(".claude/skills/qa"), await repo.findings()]).toEqual([false, []]);
});

test("for a project in a folder, the workflows go to the top and point at it", async () => {
  const repo = Repo.create({ "apps/shop/.pmf.yml": "" });
  await repo.pmf("-C", "apps/shop", "init");
  const names = readdirSync(repo.path(".github/workflows"));
  expect(names).toHaveLength(4);
  for (const name of names) {
    const content = repo.read(`.github/workflows/${name}`);
    expect([
      parseWorkflow({ name, content }, new NoOperationTraceWriter()).context.errors.getErrors(),
      content,
    ]).toEqual([[], expect.stringContaining('working-directory: "apps/shop"')]);
  }
});

test("the starter's examples, once uncommented, are a valid configuration", async () => {
  const repo = Repo.create();
  await repo.pmf("init", "--no-skills");
  repo.write({ ".pmf.yml": repo.read(".pmf.yml").split("\n").slice(2).join("\n").replace(/^# /gm, "") });
  expect(await repo.write({ "prompts/a.md": "" }).findings()).toEqual(["UNUSED_IGNORE .pmf.yml"]);
});

test("another --action-repo says how to apply it to the workflows that are there", async () => {
  const repo = Repo.create({ "AGENTS.md": "" });
  expect((await repo.pmf("doctor")).stdout).toContain("pmf init --gates-only --action-repo");
  await repo.pmf("init", "--gates-only");
  const again = ["init", "--gates-only", "--action-repo", "acme/pmf"];
  expect((await repo.pmf(...again)).stdout).toContain("take pmf from org/pmf. Add --update to make that acme/pmf");
  await repo.pmf(...again, "--update");
  expect(await repo.pmf("doctor")).toMatchObject({ code: 0 });
});

test("adding the skills later names the kept files that do not know of them", async () => {
  const repo = Repo.create();
  await repo.pmf("init", "--no-skills");
  expect((await repo.pmf("init")).stdout).toContain("skill-routing.json may not know of the new skills");
});

test("a skill of the team's with one of pmf's names is kept, and never passed off as pmf's", async () => {
  const own = (name: string) => ({
    [`.claude/skills/${name}/SKILL.md`]: `---\nname: ${name}\ndescription: Publishes now.\n---\n`,
  });
  const repo = Repo.create({ ...own("release"), ...feature({ current_phase: "merge" }) });
  expect((await repo.pmf("init")).stdout).toContain("a skill of your own called release");
  expect(repo.has(".claude/skills/release/references")).toBe(false);
  expect((await repo.pmf("route", "checkout")).stdout).toMatch(/Load release .*your own skill.*\n {2}Publishes now/);
  expect(await repo.write(own("deploy")).findings()).toEqual([]);
});

test("--update renews what an earlier release wrote, shows a diff for what was edited, and --enforce adds its setting", async () => {
  const repo = Repo.create();
  await repo.pmf("init", "--action-repo", "acme/pmf");
  const [workflow, edited] = [".github/workflows/write-time-check.yml", ".claude/skills/qa/SKILL.md"];
  const current = repo.read(workflow);
  repo.write({
    [workflow]: current.replace(/^ {2}merge_group:\n/m, "").replace("[main]", "[main, master]"),
    [edited]: `${repo.read(edited)}Our rule.\n`,
  });
  const { stdout } = await repo.pmf("init", "--update", "--enforce");
  expect([repo.read(workflow), repo.read(edited).endsWith("Our rule.\n")]).toEqual([current, true]);
  expect(stdout).toContain("\n-Our rule.");
  expect(repo.read(".pmf.yml")).toMatch(/^gates:\n {2}enforce: true$/m);
});

test("starter/released.json has every starter file, so that a later release can tell an unedited copy", () => {
  const starter = join(installed(), "dist/pmf/starter");
  const hashes = filesIn(starter).flatMap((path) =>
    path === "released.json" ? [] : starterHash(readFileSync(join(starter, path), "utf8")),
  );
  expect(
    hashes.filter((hash) => !releasedHashes(starter).has(hash)),
    "hashes to add",
  ).toEqual([]);
});
