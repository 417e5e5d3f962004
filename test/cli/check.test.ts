import { symlinkSync } from "node:fs";
import { unique } from "@pmf/core/support/lists";
import { VERSION } from "@pmf/core/support/version";
import { skill } from "@pmf/core/testing/packs";
import { feature, finished, openTasks, STATE, STUDY, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "../support/entry-points.js";
import { PROJECT } from "../support/process.js";
import { Repo } from "../support/repo.js";

testTheBundle();

const bad = finished(openTasks("T1"));

describe("exit codes", () => {
  test.each([
    [feature(), [], 0],
    [bad, [], 1],
    [bad, ["--fail-on", "never"], 0],
    [feature({ phase: "implement" }), [], 0],
    [feature({ phase: "implement" }), ["--strict"], 1],
  ])("case %#", async (files, flags, code) => {
    expect(await Repo.create(files).pmf("check", "--offline", ...flags)).toMatchObject({
      code,
      stderr: "",
      stdout: expect.stringMatching(code ? /\nFAIL/ : /\nPASS/),
    });
  });

  test.each([
    [["check", "--offline", "--strcit"], "Did you mean --strict?"],
    [["chek"], "Did you mean check?"],
    [["check", "--offline", "--format", "xml"], "text, json, sarif, github, markdown"],
    [["check", "--offline", "--base", "nowhere"], '"nowhere" names no commit'],
    [["check", "--offline", "--head", "main"], "Add --base"],
    [["check", "--offline", "--config", "absent.yml"], "absent.yml does not exist"],
    [["check", "--offline", "absent"], "absent does not exist"],
    [["check", "--offline", ".."], "is outside"],
    [["-C", "absent", "check", "--offline"], "is not a folder"],
    [["explain", "TASK_LIES"], 'Did you mean "TASK_LIE"?'],
  ])("%j is exit 2, with one line", async (args, cause) => {
    const { code, stdout, stderr } = await Repo.create(feature()).pmf(...args);
    expect([code, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringContaining(cause)]]);
  });

  test("a folder without records is exit 2, naming where pmf looked", async () => {
    expect(await Repo.create({ "a.txt": "" }).pmf("check", "--offline")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(".claude/features"),
    });
  });
});

describe("the working tree", () => {
  test("has untracked files, and neither ignored nor deleted ones", async () => {
    const repo = Repo.create({ ...bad, ".gitignore": "ignored/" });
    repo.write({ [STATE]: null, ...finished(openTasks("T1"), "untracked"), ...finished(openTasks("T1"), "ignored") });
    expect(await repo.findings()).toEqual(["TASK_LIE untracked"]);
  });

  test("is found from a folder inside it, and outside git", async () => {
    expect(await new Repo(Repo.create({ ...bad, "src/a/b.txt": "" }).path("src/a")).findings()).toEqual([
      "TASK_LIE checkout",
    ]);
    expect(await new Repo().write(bad).findings()).toEqual(["TASK_LIE checkout"]);
  });

  test("includes what a sparse checkout leaves out", async () => {
    const repo = Repo.create({ ...finished({ case_study: STUDY }), ...study("", "2026-04-22") });
    repo.git("sparse-checkout", "set", ".claude");
    expect([repo.has(STUDY), await repo.findings()]).toEqual([false, [`CASE_STUDY_MISSING_TIER_TAGS ${STUDY}`]]);
  });

  test("can be narrowed to paths", async () => {
    const repo = Repo.create({ ...bad, ...finished(openTasks("T1"), "search") });
    expect(await repo.findings("./.claude/features/search/")).toEqual(["TASK_LIE search"]);
  });

  test.each(["untracked", "committed"])("never reads through a link that leaves, %s", async (kind) => {
    const outside = new Repo().write({ "secret.json": { current_phase: "the secret" } });
    const repo = Repo.create(feature()).write({ [STATE]: null });
    symlinkSync(outside.path("secret.json"), repo.path(STATE));
    if (kind === "committed") repo.commit();
    const { code, stdout } = await repo.pmf("check", "--offline");
    expect([code, stdout.includes("the secret"), stdout.includes("leaves the repository")]).toEqual([1, false, true]);
  });

  test("a ---js front matter is not evaluated", async () => {
    const repo = Repo.create({ [STUDY]: '---js\n{ date: require("fs").writeFileSync("mark", "") }\n---\n' });
    expect([await repo.findings(), repo.has("mark")]).toEqual([[`FRONTMATTER_INVALID ${STUDY}`], false]);
  });
});

describe("--base", () => {
  test("reports what is new since the merge base, in the working tree or in --head", async () => {
    const repo = Repo.create(bad);
    repo.git("branch", "topic");
    repo.commit(finished());
    repo.git("checkout", "--quiet", "topic");
    repo.commit(finished(openTasks("T1"), "committed"));
    repo.write(finished(openTasks("T1"), "unsaved"));
    expect(await repo.findings("--base", "main")).toEqual(["TASK_LIE committed", "TASK_LIE unsaved"]);
    expect(await repo.findings("--base", "main", "--head", "topic")).toEqual(["TASK_LIE committed"]);
  });

  test("keeps findings old when the records move and the configuration says so", async () => {
    const repo = Repo.create(bad);
    repo.git("mv", ".claude/features", "work");
    repo.stage({ ".pmf.yml": "paths: { features: work }" });
    expect([await repo.findings("--base", "HEAD"), await repo.findings("--staged")]).toEqual([[], []]);
  });

  test("follows a move that is not yet staged", async () => {
    const repo = Repo.create(bad).write({ [STATE]: null, ...finished(openTasks("T1"), "pay") });
    expect(await repo.findings("--base", "HEAD")).toEqual([]);
  });
});

test("rules and explain show the configuration's view", async () => {
  const repo = Repo.create({
    ".pmf.yml": "rules: { TASK_LIE: off }\ncustom_rules: [{ code: NO_OWNER, require: { field: owner } }]",
  });
  expect((await repo.pmf("rules")).stdout).toMatch(/TASK_LIE +off[^]*NO_OWNER +error/);
  expect((await repo.pmf("explain", "no_owner")).stdout).toContain("requires the field owner");
});

test("--help has examples, and --version is the package's", async () => {
  const repo = new Repo();
  expect(await repo.pmf("--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("pmf check --base main") });
  expect([(await repo.pmf("--version")).stdout.trim(), VERSION]).toEqual(
    Array(2).fill(new Repo(PROJECT).json("package.json").version),
  );
});

test("colour follows FORCE_COLOR and NO_COLOR", async () => {
  const repo = Repo.create(bad);
  const isColoured = async (env: Record<string, string>) =>
    (await Object.assign(repo, { env }).pmf("check", "--offline")).stdout.includes("\x1b[");
  expect([
    await isColoured({}),
    await isColoured({ FORCE_COLOR: "1" }),
    await isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" }),
  ]).toEqual([false, true, false]);
});

test("a path that no rule looked at is named", async () => {
  const repo = Repo.create({ ...finished(), "src/main.ts": "" });
  expect(await repo.pmfJson("check", "--offline", "src", ".claude/features")).toMatchObject({
    passed: true,
    notes: [expect.stringMatching(/^src was not checked/)],
  });
});

test("a rule that does not apply is counted in JSON, and not shown as skipped", async () => {
  const repo = Repo.create(skill());
  expect((await repo.pmf("check", "--offline")).stdout).toContain("made, 0 skipped");
  expect((await repo.pmfJson("check", "--offline")).rules).toContainEqual(
    expect.objectContaining({ code: "SKILL_ORPHAN", skipped: 1 }),
  );
});

test("skills under node_modules are not shown as skipped", async () => {
  const repo = Repo.create({ "AGENTS.md": "", "node_modules/tool/skills/a/SKILL.md": "" });
  expect((await repo.pmf("check", "--offline")).stdout).toContain("made, 0 skipped");
});

test("a pass says so when --quick had nothing to compare, or when errors do not count", async () => {
  const repo = Repo.create({ "AGENTS.md": "Read [this](gone.md)." });
  expect((await repo.pmf("check", "--offline", "--quick")).stdout).toContain("so nothing was checked");
  expect((await repo.pmf("check", "--offline", "--fail-on", "never")).stdout).toContain("errors do not fail it");
  expect((await repo.pmf("check", "--offline")).stdout).not.toMatch(/errors do not fail|nothing was checked/);
});

test("explain knows every code in the source", async () => {
  const project = new Repo(PROJECT);
  const lines = project.git("grep", "-hoE", '(code: |_GONE = )"[A-Z_0-9]{6,}"', "--", "packages", ":!*.test.ts");
  const rules = (await project.pmfJson("rules")).map(({ code }: { code: string }) => code);
  const others = unique(lines.split("\n").map((line) => line.split('"')[1] ?? "")).filter(
    (code) => !rules.includes(code),
  );
  expect(others).toContain("SMOKE_PASS_MISSING");
  for (const code of others) expect(await project.pmfJson("explain", code)).toMatchObject({ code });
});
