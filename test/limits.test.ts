import { truncateSync } from "node:fs";
import { MAX_FILE_BYTES, MAX_NESTING } from "@pmf/core/parse/limits";
import { checkFiles } from "@pmf/core/testing/memory";
import { SETTINGS, SKILL, skillText } from "@pmf/core/testing/packs";
import { feature, type Files, LOG, STATE, STUDY } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { treesOf } from "./support/in-process.js";
import { Repo } from "./support/repo.js";

const CONFIG = ".pmf.yml";
const HUGE = 200 * 1024 * 1024;
const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
/** Ten to the power of `levels` values, in a few hundred bytes. */
const aliases = (levels: number) =>
  Array.from({ length: levels }, (_, n) => `a${n}: &a${n} [${(n ? `*a${n - 1}, ` : "x, ").repeat(10)}]\n`).join("");

function capped(files: Files) {
  const repo = Repo.create().write({ ...feature({}, "other"), ...files });
  // Bytes live outside the heap that the cap bounds, so the process also reports its peak.
  const peak = "process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  repo.env = { NODE_OPTIONS: `--max-old-space-size=96 --import=data:text/javascript,${encodeURIComponent(peak)}` };
  return repo;
}

async function run(repo: Repo, ...flags: string[]) {
  const result = await repo.pmf("check", "--offline", "--json", ...flags);
  expect(Number(/peak (\d+)/.exec(result.stderr)?.[1]) * 1024).toBeLessThan(HUGE);
  return result;
}

async function expectFindings(repo: Repo, paths: string[], cause: string, ...flags: string[]) {
  const { findings } = JSON.parse((await run(repo, ...flags)).stdout);
  for (const file of paths)
    expect(findings).toContainEqual(expect.objectContaining({ file, message: expect.stringContaining(cause) }));
}

describe("size", () => {
  test("files of 200 MB are findings on disk, in the index and in a commit, and are never loaded", async () => {
    const paths = [STATE, LOG, STUDY, SKILL, SETTINGS];
    const repo = capped({});
    const base = repo.commit();
    repo.write(Object.fromEntries(paths.map((path) => [path, ""])));
    for (const path of paths) truncateSync(repo.path(path), HUGE);
    await expectFindings(repo, paths, "limit of 16 MiB");

    // One blob under every name, since git takes a second to hash each file.
    const blob = repo.git("hash-object", "-w", STATE);
    for (const path of paths) {
      repo.git("update-index", "--add", "--cacheinfo", `100644,${blob},${path}`);
      repo.write({ [path]: null });
    }
    await expectFindings(repo, paths, "limit of 16 MiB", "--staged");
    repo.git("commit", "--quiet", "--message", "change");
    await expectFindings(repo, paths, "limit of 16 MiB", "--base", base, "--head", "HEAD");
  });

  test.each(["in the project", "elsewhere"])("a configuration of 200 MB %s stops the run", async (where) => {
    const repo = capped({});
    const holder = (where === "elsewhere" ? new Repo() : repo).write({ [CONFIG]: "" });
    truncateSync(holder.path(CONFIG), HUGE);
    expect(await run(repo, ...(holder === repo ? [] : ["--config", holder.path(CONFIG)]))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("limit of 16 MiB"),
    });
  });

  test("a finding after two million values has its line", async () => {
    const repo = capped({ [STATE]: `{"a":[${"0,".repeat(2_000_000)}0],\n"current_phase":"done"}` });
    expect(JSON.parse((await run(repo)).stdout).findings).toMatchObject([{ code: "NO_CS_LINK", line: 2 }]);
  });

  test("a link of a megabyte of ../ is a finding", async () => {
    const files = feature({ current_phase: "done", case_study: `x${"../".repeat(350_000)}x` });
    expect((await checkFiles({ files })).findings).toMatchObject([{ code: "CASE_STUDY_LINK_BROKEN" }]);
  });

  test("a state at the limit is read, and one with a byte more is not", async () => {
    const state = '{"current_phase":"done"}'.padEnd(MAX_FILE_BYTES);
    const { working, commit, check } = await treesOf(
      Repo.create({ [STATE]: state, ".claude/features/more/state.json": `${state} ` }),
    );
    for (const head of [working, commit])
      expect((await check({ layer: "cycle", head })).findings).toMatchObject([
        { code: "NO_CS_LINK", subject: "checkout" },
        { code: "INVALID_JSON", subject: "more" },
      ]);
  });
});

describe("nesting", () => {
  test.each([
    ["closed", nested(100_000)],
    ["never closed", '{"a":'.repeat(100_000)],
    ["megabytes", nested(4_000_000)],
  ])("JSON far past the limit is a finding (%s)", async (_name, value) => {
    const paths = [STATE, LOG, SETTINGS];
    const repo = capped(Object.fromEntries(paths.map((path) => [path, `{"a":${value}}`])));
    await expectFindings(repo, paths, "limit of 200 levels");
  });

  test("JSON at the limit is read, and brackets in a string are not levels", async () => {
    const codesAt = async (depth: number) => {
      const state = `{"current_phase":"done","a":${nested(depth - 1)},"b":"\\"${"[".repeat(1_000_000)}"}`;
      return (await checkFiles({ files: { [STATE]: state } })).findings.map(({ code }) => code);
    };
    expect(await codesAt(MAX_NESTING)).toEqual(["NO_CS_LINK"]);
    expect(await codesAt(MAX_NESTING + 1)).toEqual(["INVALID_JSON"]);
  });
});

describe.each([
  ["100,000 levels of brackets", `a: ${nested(100_000)}\n`, "200"],
  ["100,000 levels of dashes", `a:\n  ${"- ".repeat(100_000)}x\n`, "200"],
  ["aliases that multiply", aliases(12), "aliases expand past the limit"],
  ["an alias inside itself", "a: &a [*a]\n", "alias"],
])("YAML with %s", (_name, yaml, cause) => {
  test("is a finding in a study and a skill", async () => {
    const repo = capped({ [STUDY]: `---\n${yaml}---\n`, [SKILL]: skillText("deploy", "", yaml) });
    await expectFindings(repo, [STUDY, SKILL], cause);
  });

  test("stops the run in a configuration", async () => {
    const { code, stderr } = await run(capped({ [CONFIG]: yaml }));
    expect(code).toBe(2);
    expect(stderr).toMatch(new RegExp(String.raw`\.pmf\.yml:\d+: .*${cause}`));
  });
});

test("aliases below the limit are read", async () => {
  const files = { [STUDY]: `---\n${aliases(5)}day: &day 2026-04-22\ndate: *day\n---\n` };
  expect((await checkFiles({ files })).findings).toMatchObject([{ code: "CASE_STUDY_MISSING_TIER_TAGS" }]);
});

test.each(["^(a+)+$", "(a|aa)*b", "(.*a){20}$"])("the custom pattern %s cannot hang a run", async (pattern) => {
  const { findings } = await checkFiles({
    files: { ...feature(), "prd.md": `${"a".repeat(20_000)}!` },
    config: `custom_rules: [{ code: OURS, require: { file: prd.md, pattern: '${pattern}' } }]`,
  });
  expect(findings).toMatchObject([{ code: "OURS", file: "prd.md" }]);
});
