import { chmodSync, symlinkSync } from "node:fs";
import {
  hookOn,
  kit,
  KIT_MANIFEST,
  KIT_SETTINGS,
  KIT_SKILL,
  kitManifest,
  marketplace,
  SETTINGS,
  SKILL,
  skill,
  skillText,
} from "@pmf/core/testing/packs";
import { STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { refusal } from "../support/github/rest.js";
import { StandIn } from "../support/github/stand-in.js";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const GUIDE = ".claude/skills/deploy/references/guide.md";
const referring = { ...skill("Read `references/guide.md`."), [GUIDE]: "" };
const gravest = async (repo: Repo, ...flags: string[]) =>
  (await repo.findings(...flags)).filter((finding) => !finding.startsWith("FEATURE_"));

test("the report opens with what was found, has the tallies, and ends with the verdict", async () => {
  const { code, stdout } = await Repo.create(kit()).pmf("check", "--offline", "--strict");
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Found 1 skill, 1 agent and 1 hook \(layout: shipkit\)\.\n[^]*agent memory 0 of 1[^]*no output 1 \(\w+\)\n[^]*\nPASS[^\n]*\n$/,
  );
});

test.each([
  [KIT_SETTINGS, "SETTINGS_INVALID"],
  [KIT_MANIFEST, "MANIFEST_INVALID"],
  ["installers/install.py", "INSTALLER_SYNTAX"],
  ["cli/src/init.js", "INSTALLER_SYNTAX"],
  ["VERSION", "VERSION_INVALID"],
])("a broken %s is one finding, and does not cascade", async (path, code) => {
  expect(await gravest(Repo.create(kit({ [path]: "{,", "README.md": "1 skills" })))).toEqual([`${code} ${path}`]);
});

test("no hook, installer or module of the repository is run or imported", async () => {
  const repo = Repo.create();
  const python = `open(${JSON.stringify(repo.path("mark"))}, "w")\n`;
  const javascript = `require("fs").writeFileSync(${JSON.stringify(repo.path("mark"))}, "");\n`;
  const scripts = {
    "installers/install.py": python,
    "install/shared/hooks/shipkit-start.py": python,
    "ast.py": python,
    "json.py": python,
    "sitecustomize.py": python,
  };
  repo.commit(
    kit({
      ...scripts,
      "cli/src/init.js": javascript,
      "cli/src/hooks.js": `function buildHooksConfig() { ${javascript} return {}; }`,
    }),
  );
  repo.env = { PYTHONPATH: repo.root };
  const { rules } = await repo.pmfJson("check", "--offline", "--fix");
  expect(rules).toContainEqual(expect.objectContaining({ code: "HOOK_SYNTAX", checked: 1 }));
  expect(repo.git("status", "--porcelain")).toBe("");
});

test("without python3, Python is a counted skip", async () => {
  const [repo, bin] = [new Repo().write(kit({ "install/shared/hooks/shipkit-start.py": "def" })), new Repo()];
  repo.env = { PATH: bin.root };
  expect(await repo.pmf("check", "--offline")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("python3 is not on PATH"),
  });
});

test.each([[[]], [["--base", "HEAD~1", "--head", "HEAD"]]])(
  "links inside are followed and counted once, and a loop ends (%j)",
  async (flags) => {
    const repo = Repo.create({ ".claude/settings.json": {} }).write({
      "skills/deploy/SKILL.md": skillText("deploy", "`references/gone.md`"),
    });
    symlinkSync("../skills", repo.path(".claude/skills"));
    symlinkSync("loop", repo.path("skills/loop"));
    symlinkSync("..", repo.path("skills/deploy/up"));
    symlinkSync(".", repo.path("skills/again"));
    repo.commit();
    expect(await repo.pmfJson("check", "--offline", ...flags)).toMatchObject({
      found: { skills: 1 },
      findings: [{ code: "BROKEN_REFERENCE", file: "skills/deploy/SKILL.md" }],
    });
  },
);

test("--quick compares only manifests and counts", async () => {
  const repo = Repo.create(
    kit({ ...kitManifest([]), VERSION: "soon", [KIT_SKILL]: skillText("shipkit-plan", "`references/gone.md`") }),
  );
  expect(await repo.findings("--quick")).toEqual(["SKILL_ORPHAN shipkit-plan"]);
});

test("the latest tag is compared with the version file", async () => {
  const repo = Repo.create(kit());
  repo.git("tag", "v1.3.0");
  repo.commit();
  repo.git("tag", "nightly");
  expect(await gravest(repo)).toEqual(["VERSION_TAG_MISMATCH VERSION"]);
});

describe("--fix", () => {
  const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const SPEC = "install/skills/shipkit-spec/SKILL.md";
  const mendable = (description: string, guide: string, total: number, version: string, key: string) => ({
    [SPEC]: windows(
      `---\n# kept\nname: shipkit-spec\ndescription: ${description} # too\n---\nSee \`references/${guide}\` and [it](references/${guide}).\n`,
    ),
    "README.md": `Ships ${total} skills (5 skills plan), and all ${total} skills work.\n`,
    "package.json": `{\n\t"name": "caf\\u00e9",\n\t"version": "${version}",\n\t"files": ["a"]\n}`,
    [STATE]: windows(`{\n    "${key}": "test",\n    "z": 1.0\n}\n`),
  });
  const broken = () =>
    Repo.create(
      kit({
        ...mendable('Use when: "planning"', "Guide.md", 10, "1.1.0", "phase"),
        "install/skills/shipkit-spec/references/guide.md": "",
      }),
    );

  test("makes minimal edits, keeps the rest byte for byte, and changes nothing the second time", async () => {
    const repo = broken();
    expect((await repo.pmf("check", "--offline", "--fix", "--strict")).code).toBe(0);
    const mended = mendable('"Use when: \\"planning\\""', "guide.md", 2, "1.2.0", "current_phase");
    for (const [path, text] of Object.entries(mended)) expect(repo.read(path)).toBe(text);
    expect(repo.json(KIT_MANIFEST).skills.optional).toEqual({
      Other: [{ name: "shipkit-spec", desc: expect.stringContaining("planning") }],
    });
    expect(repo.json(KIT_SETTINGS).permissions.allow).toEqual(["Read", "Skill(shipkit-plan)", "Skill(shipkit-spec)"]);
    repo.commit();
    expect((await repo.pmf("check", "--offline", "--fix")).stdout).toContain("Fixed 0 findings");
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  test("with --dry-run shows the diff and writes nothing", async () => {
    const repo = broken();
    expect(await repo.pmf("check", "--offline", "--fix", "--dry-run")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('-\t"version": "1.1.0",\n+\t"version": "1.2.0",'),
    });
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  test("with --loop 1 stops after one round", async () => {
    expect(await gravest(broken(), "--loop", "1")).toContain("SKILL_PERMISSION_MISSING shipkit-spec");
    expect(await gravest(broken(), "--loop")).toEqual([]);
  });

  test("never invents a file", async () => {
    const repo = Repo.create(skill("`references/gone.md`"));
    expect([(await repo.pmf("check", "--offline", "--fix")).code, repo.git("status", "--porcelain")]).toEqual([1, ""]);
  });
});

describe("the cache", () => {
  // Quoted, since a front matter of plain lines needs no parser and so no cache.
  const quoted = { ".claude/skills/deploy/SKILL.md": '---\nname: deploy\ndescription: "Does one thing."\n---\n' };
  const forge = (repo: Repo, path: string) =>
    repo.write({ [path]: repo.read(path).replace('"Does one thing."', '""') });
  const FORGED = ["SKILL_FRONTMATTER_INVALID deploy"];

  test("lives under .git, is ignored by --full, and is harmless when damaged", async () => {
    const repo = Repo.create(quoted);
    expect([await repo.findings(), repo.git("status", "--porcelain")]).toEqual([[], ""]);
    expect(await forge(repo, ".git/pmf/facts.json").findings()).toEqual(FORGED);
    const forged = repo.read(".git/pmf/facts.json");
    expect([await repo.findings("--full"), repo.read(".git/pmf/facts.json")]).toEqual([[], forged]);
    expect(await repo.write({ ".git/pmf/facts.json": "{" }).findings()).toEqual([]);
  });

  test("among the repository's files is read only for the working tree outside CI, and keeps that file's other keys", async () => {
    const repo = Repo.create({
      ...quoted,
      ".pmf.yml": "paths: { check_cache: state.json }",
      "state.json": { lastVerifiedVersion: "2.1.34" },
    });
    await repo.findings();
    expect([await forge(repo, "state.json").findings(), repo.json("state.json").lastVerifiedVersion]).toEqual([
      FORGED,
      "2.1.34",
    ]);
    expect((await repo.pmfJson("check", "--offline", "--base", "HEAD")).findings).toEqual([]);
    repo.env = { CI: "true" };
    expect(await repo.findings()).toEqual([]);
  });
});

describe("pmf changelog", () => {
  const COPY = "docs/development/claude-code-changelog.md";
  const META = "docs/development/claude-code-changelog.meta.json";

  test("refreshes the copy and its meta file, and a failed download keeps both", async () => {
    const github = await StandIn.start();
    const repo = Object.assign(Repo.create({ ...skill(), [COPY]: "old", [META]: { mine: 1 } }), { env: github.env });
    expect(await repo.findings()).toEqual([`CHANGELOG_STALE ${COPY}`]);
    github.changelog = "# Changelog\n\n## 2.1.3\n\n- Café\n\n## 2.1.2\n";
    expect((await repo.pmf("changelog")).code).toBe(0);
    expect([repo.read(COPY), repo.json(META), await repo.findings()]).toMatchObject([
      github.changelog,
      { mine: 1, latestVersion: "2.1.3" },
      [],
    ]);

    repo.commit();
    github.changelog = "<html>Sign in</html>";
    expect((await repo.pmf("changelog")).code).toBe(2);
    github.faults.push({ on: /CHANGELOG/, reply: refusal(500, "Server Error") });
    expect(await repo.pmf("changelog")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("The old copy is unchanged"),
    });
    expect(repo.git("status", "--porcelain")).toBe("");
  });
});

describe("a repository with skills and no features", () => {
  test("fails a pull request, in both actions, that only deletes a file to which an untouched skill refers", async () => {
    const hosted = await Hosted.start(referring);
    const trigger = hosted.pullRequest({ [GUIDE]: null });
    for (const action of ["pr-integrity", "write-time-check"]) {
      expect(await hosted.run(action, trigger)).toMatchObject({
        code: 1,
        errors: [expect.stringContaining(`file=${SKILL},line=5,title=BROKEN_REFERENCE`)],
      });
    }
  });

  test("works in both scheduled actions", async () => {
    const hosted = await Hosted.start(marketplace());
    await hosted.run("integrity-cycle", hosted.on("schedule"));
    hosted.push({ "plugins/ops/hooks/hooks.json": hookOn("Stop", "${CLAUDE_PLUGIN_ROOT}/gone.sh") });
    expect(await hosted.run("integrity-cycle", hosted.on("schedule"))).toMatchObject({
      code: 0,
      outputs: { regression: "true" },
    });
    expect(await hosted.run("framework-status-weekly", hosted.on("schedule"))).toMatchObject({
      code: 0,
      outputs: { regression: "false", "any-adopted": "0" },
    });
  });

  test("is guarded by the hook, which stays quiet about other files", async () => {
    const repo = Repo.create({ ...referring, [SETTINGS]: {} });
    await repo.pmf("hook", "install");
    expect(await repo.stage({ "src/a.js": "" }).commitThroughHook()).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(await repo.stage({ [GUIDE]: null }).commitThroughHook()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("BROKEN_REFERENCE"),
    });
  });

  test("keeps a renamed skill's findings old", async () => {
    const repo = Repo.create(skill("`references/gone.md`")).write({
      [SKILL]: null,
      ".claude/skills/ship/SKILL.md": skillText("ship", "`references/gone.md`"),
    });
    expect(await repo.findings("--base", "HEAD")).toEqual([]);
  });
});

test("a hook's script that is run directly needs git's executable bit", async () => {
  const repo = Repo.create({ [SETTINGS]: hookOn("Stop", '"$CLAUDE_PROJECT_DIR"/a.sh'), "a.sh": "" });
  expect(await gravest(repo)).toEqual([expect.stringContaining("HOOK_NOT_RUNNABLE")]);
  chmodSync(repo.path("a.sh"), 0o755);
  // Windows has no such bit on disk.
  repo.git("add", "--chmod=+x", "a.sh");
  expect(await gravest(repo)).toEqual([]);
});
