import { mkdirSync, symlinkSync } from "node:fs";
import { hookOn, SETTINGS, skill } from "@pmf/core/testing/packs";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const PROJECT = {
  "CLAUDE.md": "@docs/style.md\n",
  "docs/style.md": "Be brief.\n",
  "AGENTS.md": `# Guide\n\n${"x".repeat(32_760)}\n\n## Releasing\n`,
  ".claude/rules/api.md": "---\npaths: [api/**]\n---\nVersion it.\n",
  "api/orders.ts": "",
  [SETTINGS]: hookOn("Stop", "true"),
  ...skill(),
};

test("shows each client's files in order, their sizes against a cap, and what it will not get", async () => {
  const { stdout, code } = await Repo.create(PROJECT).pmf("context", "docs");
  expect(code).toBe(0);
  expect(stdout.replace(/; as of [\d.]+/g, "")).toMatchInlineSnapshot(`
    "An agent at docs is given:

    Claude Code (shown by CLAUDE.md)
      Instructions, in order: 25 bytes
        CLAUDE.md      15 bytes
        docs/style.md  10 bytes  imported by CLAUDE.md
      Skills
        deploy  .claude/skills/deploy/SKILL.md
      Hooks
        Stop  .claude/settings.json  true
      Settings
        .claude/settings.json
      Not loaded
        AGENTS.md             instructions  it takes CLAUDE.md instead
        .claude/rules/api.md  rule          it is for api/**

    Codex (presumed from AGENTS.md)
      Instructions, in order: 32768 bytes
        AGENTS.md  32768 of 32784 bytes (cap: 32768 bytes)  it stops at 32768 bytes, and this has 32784, which loses the rest of "Guide" and everything from "Releasing" on
      Not loaded
        CLAUDE.md                       instructions  Codex does not look there
        docs/style.md                   instructions  Codex does not look there
        .claude/rules/api.md            rule          Codex does not look there
        .claude/skills/deploy/SKILL.md  skill         Codex does not look there
    "
  `);
});

test("the JSON has a rule where its globs fit, from any folder", async () => {
  const { clients, path } = await new Repo(Repo.create(PROJECT).path("api")).pmfJson("context", "orders.ts");
  expect(path).toBe("api/orders.ts");
  expect(clients[0].loaded).toContainEqual({
    kind: "rule",
    path: ".claude/rules/api.md",
    bytes: 36,
    globs: ["api/**"],
  });
});

test("one wrong value costs the hooks of its file", async () => {
  const repo = Repo.create({ [SETTINGS]: { ...hookOn("Stop", "true"), permissions: { defaultMode: "ask" } } });
  expect((await repo.pmfJson("context")).clients[0]).toMatchObject({
    loaded: [],
    not_loaded: [{ kind: "settings" }, { kind: "hook", reason: "the whole file is skipped" }],
  });
});

test("says so when no client is used, and refuses a path that is not there", async () => {
  const repo = Repo.create({ ".claude/notes.txt": "" });
  expect((await repo.pmf("check", "--offline")).code).toBe(2);
  expect((await repo.pmf("context")).stdout).toContain("clients in .pmf.yml");
  expect(await repo.pmf("context", "b.txt")).toMatchObject({ code: 2, stderr: expect.stringContaining("b.txt") });
});

test("a repository with only a client's configuration is checked", async () => {
  const { stdout, code } = await Repo.create({ ".codex/config.toml": "model = [" }).pmf("check", "--offline");
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^Found the configuration of codex\.\n/)]);
});

test("a link to no skills is an error, unless git ignores its target", async () => {
  const repo = Repo.create({ "CLAUDE.md": "" });
  mkdirSync(repo.path(".claude"));
  symlinkSync("../tools/skills", repo.path(".claude/skills"));
  expect(await repo.findings()).toEqual(["NEVER_LOADED .claude/skills"]);
  expect(await repo.write({ ".gitignore": "tools/" }).findings()).toEqual([]);
});

test("line ends that git adds at a checkout are no fault of a hook's script", async () => {
  const repo = Repo.create({
    [SETTINGS]: hookOn("Stop", "sh a.sh"),
    "a.sh": "true\n",
    ".gitattributes": "* text eol=crlf",
  });
  repo.write({ "a.sh": null }).git("checkout", "a.sh");
  expect([repo.read("a.sh"), await repo.findings()]).toEqual(["true\r\n", []]);
});

test.each([
  ".github/prompts/a.prompt.md",
  ".github/agents/a.agent.md",
  ".cursor/commands/a.md",
  ".cursorrules",
  ".clinerules",
  ".clinerules/a.md",
  ".windsurf/rules/a.md",
  "AGENTS.override.md",
  "docs/rules.md",
])("a commit that strands a line of %s is refused", async (page) => {
  const text = "---\ndescription: Helps.\n---\nThe till is in `src/till.ts`.\n";
  const repo = Repo.create({ [page]: text, "src/till.ts": "1\n", "opencode.json": { instructions: ["docs/*.md"] } });
  repo.stage({ "src/till.ts": null, "src/counter.ts": "1\n" });
  expect(await repo.findings("--staged")).toEqual([`BROKEN_REFERENCE ${page}`]);
});

test("a command that moves to another client's folder still answers to its name", async () => {
  const repo = Repo.create({ "AGENTS.md": "Run `/ship` last.\n", ".claude/commands/ship.md": "Ship it.\n" });
  repo.stage({ ".claude/commands/ship.md": null, ".opencode/commands/ship.md": "Ship it.\n" });
  expect(await repo.findings("--base", "HEAD")).toEqual([]);
  expect(await repo.stage({ ".opencode": null }).findings("--base", "HEAD")).toEqual([
    "UNKNOWN_SKILL_REFERENCE AGENTS.md",
  ]);
});

test("a configuration that lies outside the repository is a counted skip", async () => {
  const repo = Repo.create({ "AGENTS.md": "" });
  symlinkSync(new Repo().write({ "a.json": "{" }).path("a.json"), repo.path("opencode.json"));
  const { stdout, code } = await repo.pmf("check", "--offline");
  expect([code, stdout]).toEqual([0, expect.stringContaining("opencode.json lies behind a link")]);
});
