import { feature, finished, LOG, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const log = (repo: Repo, ...flags: string[]) =>
  repo.pmf("log", "--feature", "checkout", "--event-type", "code_change", "--summary", "Done", ...flags);
const startedAt = (name: string, day: string) =>
  feature({ timing: { phases: { implement: { started_at: `2026-05-${day}` } } } }, name);

describe("log", () => {
  test("20 calls at once keep 20 events and 20 cache hits", async () => {
    const repo = Repo.create(feature());
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, n) => log(repo, "--cache-hit", "L1", "--cache-key", `key-${n}`)),
    );
    expect(results.map(({ code }) => code)).toEqual(Array(20).fill(0));
    expect([
      repo.json(LOG).events.length,
      new Set(repo.json(STATE).cache_hits.map(({ key }: { key: string }) => key)).size,
    ]).toEqual([20, 20]);
  });

  test("writes the original format, and changes only the lines that it must", async () => {
    const repo = Repo.create({
      ...feature({ title: "Café →", cache_hits: [{ key: "old" }], last: 1 }),
      [LOG]: { updated_at: "2026-05-01T00:00:00Z", events: [{ note: "é" }] },
    });
    await log(
      repo,
      "--artifact",
      "a",
      "--artifact",
      "b",
      "--metric",
      "n=48",
      "--metric",
      "v=1.10",
      "--actor",
      "agent",
      "--cache-hit",
      "L2",
      "--cache-key",
      "k",
      "--cache-hit-type",
      "adapted",
      "--cache-skill",
      "dev",
    );
    const hit = { level: "L2", key: "k", type: "adapted", skill: "dev" };
    const common = { timestamp: expect.stringMatching(/:\d\dZ$/), event_type: "code_change", phase: "implement" };
    expect(repo.json(LOG).events[1]).toEqual({
      ...common,
      summary: "Done",
      artifacts: ["a", "b"],
      metrics: { n: 48, v: "1.10" },
      actor: "agent",
      status: "recorded",
      recording_mode: "contemporaneous",
      cache_hit: hit,
    });
    expect(repo.json(STATE).cache_hits[1]).toEqual({ ...common, ...hit });
    expect(repo.git("diff").match(/^- .*/gm)).toEqual(['-  "updated_at": "2026-05-01T00:00:00Z",']);
  });

  test("wants --retroactive and its reason for an event older than the last", async () => {
    const repo = Repo.create(feature());
    const old = ["--timestamp", "2026-05-01T12:00:00+02:00"];
    await log(repo);
    for (const flags of [
      old,
      [...old, "--retroactive"],
      ["--timestamp", "soon"],
      ["--cache-hit", "L1"],
      ["--metric", "n"],
      ["--phase", "tset"],
    ])
      expect((await log(repo, ...flags)).code).toBe(2);
    await log(repo, ...old, "--retroactive", "--retroactive-reason", "forgot");
    expect(repo.json(LOG).events).toMatchObject([
      {},
      { timestamp: "2026-05-01T10:00:00Z", recording_mode: "retroactive", retroactive_reason: "forgot" },
    ]);
  });
});

describe("cache-hit", () => {
  test("finds the active feature by the marker, the branch or the latest work", async () => {
    const repo = Repo.create({
      ...startedAt("early", "01"),
      ...startedAt("late", "09"),
      ...startedAt("marked", "02"),
      ...finished({}, "zdone"),
    });
    const active = async () => (await repo.pmfJson("cache-hit", "--key", "k", "--layer", "L3")).feature;
    expect(await active()).toBe("late");
    repo.git("checkout", "--quiet", "-b", "feature/early");
    expect(await active()).toBe("early");
    repo.write({ ".claude/active-feature": "marked\n" });
    expect(await active()).toBe("marked");
  });

  test.each([
    [finished(), ["--key", "k", "--layer", "L1"]],
    [{ ...feature(), [LOG]: "{" }, ["--key", "k", "--layer", "L1"]],
    [{ ...feature(), ".pmf.yml": "nonsense: 1" }, ["--key", "k", "--layer", "L1"]],
    [feature(), ["--key", "k", "--layer", "L9"]],
    [feature(), []],
  ])("warns but exits 0 on a failure (%#)", async (files, flags) => {
    const repo = Repo.create(files);
    expect([await repo.pmf("cache-hit", ...flags), repo.git("status", "--porcelain")]).toMatchObject([
      { code: 0, stderr: expect.stringMatching(/^pmf: /) },
      "",
    ]);
  });
});

describe("cache", () => {
  test("get looks from L1 outward, past what is stale, and records each hit and miss", async () => {
    const repo = Repo.create({ ...feature(), "a.txt": "one", "b.txt": "one" });
    const get = async (...flags: string[]) => (await repo.pmf("cache", "get", "Build / test", ...flags)).stdout;
    await repo.pmf("cache", "put", "Build / test", "near", "--skill", "dev", "--file", "a.txt");
    await repo.pmf("cache", "put", "Build / test", "shared", "--layer", "L2", "--file", "./b.txt");
    expect([await get("--skill", "dev"), await get("--skill", "qa")]).toEqual(["near\n", "shared\n"]);
    repo.write({ "a.txt": "two" });
    expect(await get("--skill", "dev")).toBe("shared\n");
    repo.write({ "b.txt": null });
    expect(await repo.pmf("cache", "get", "Build / test")).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("b.txt has changed"),
    });
    expect(repo.json(STATE).cache_hits.map(({ level, type }: Record<string, string>) => `${level} ${type}`)).toEqual([
      "L1 exact",
      "L2 exact",
      "L2 exact",
      "L3 miss",
    ]);
    expect((await repo.pmfJson("cache", "list")).entries).toMatchObject([
      { level: "L1", skill: "dev", stale: true },
      { level: "L2", stale: true },
    ]);
  });

  test("reads a file that pmf did not write, with no feature to record it for, and never replaces it", async () => {
    const repo = Repo.create({
      ".claude/cache/_project/patterns.json": { patterns: ["retry"] },
      ".claude/cache/_project/_index.json": {},
    });
    expect(await repo.pmf("cache", "get", "patterns")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("retry"),
      stderr: expect.stringContaining("not recorded"),
    });
    expect([(await repo.pmf("cache", "put", "patterns", "new")).code, repo.git("status", "--porcelain")]).toEqual([
      2,
      "",
    ]);
  });
});

describe("route", () => {
  const routed = (routing: object) =>
    Repo.create({
      ...feature(),
      ".claude/shared/skill-routing.json": routing,
      ".claude/skills/dev/SKILL.md": "---\ndescription: Builds.\n---\n",
    });

  test("reads a plain list, and says that it knows no budget", async () => {
    expect(await routed({ phase_skills: { implement: ["dev"] } }).pmfJson("route", "checkout")).toMatchObject({
      skills: [{ name: "dev", path: ".claude/skills/dev/SKILL.md", compressed_view: "Builds." }],
      model_tier: null,
      tool_budget: { allowed: null },
    });
  });

  test("gives the tier, the views, the budget, this machine's variant and what to preload", async () => {
    const repo = routed({
      phase_skills: { implementation: { skills: ["dev", "design"], model_tier: "sonnet" } },
      compressed_views: { design: "Draws." },
      tool_budget: { session: 100, default_cost: 10, costs: { dev: 50 } },
      skill_variants: {
        dev: [
          { skill: "dev-huge", min_cores: 100_000 },
          { skill: "dev-other", arch: "none" },
          { skill: "dev-here", arch: process.arch, min_memory_gb: 0 },
        ],
      },
      speculative_preload: { successor_map: { dev: { preload: ["L1:qa"] } } },
    });
    for (const skill of ["dev", "qa", "cx"]) await repo.pmf("cache", "put", `of-${skill}`, "text", "--skill", skill);
    expect(await repo.pmfJson("route", "checkout", "--tools-used", "41")).toMatchObject({
      model_tier: "sonnet",
      skills: [{ load: "dev-here" }, { load: "design", compressed_view: "Draws." }],
      tool_budget: { limit: 100, needed: 60, allowed: false },
      preload: [{ key: "of-dev" }, { key: "of-qa" }],
    });
  });
});

test("a time far in the future is refused, and one that is there already blocks nothing", async () => {
  const repo = Repo.create({ ...feature(), [LOG]: { events: [{ timestamp: "2962-01-01T00:00:00Z" }] } });
  const entry = ["log", "--feature", "checkout", "--event-type", "note", "--summary", "text"];
  expect(await repo.pmf(...entry, "--timestamp", "2963-01-01T00:00:00Z")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("in the future"),
  });
  expect(await repo.pmf(...entry)).toMatchObject({ code: 0 });
});
