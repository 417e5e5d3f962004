import { chmodSync, lstatSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, relative } from "node:path";
import { FORMAT_NAMES } from "@pmf/core/report/format";
import { SKILL } from "@pmf/core/testing/packs";
import { LOG, STATE } from "@pmf/core/testing/records";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EVERYTHING, EXECUTABLE } from "./support/everything.js";
import { run } from "./support/process.js";
import { Repo } from "./support/repo.js";

type Edit = [path: string, from: string, to: string];

/** Each breaks a file other than its own, or would once another change joins it. */
const EDITS: Edit[] = [
  ["CLAUDE.md", "@AGENTS.md", "@AGENTS.md\n@docs/notes.md"],
  ["AGENTS.md", "# Shop", "# Shop\n\nThe server is `tools/server.js`.\n"],
  ["src/cart.ts", "priceOf", "totalOf"],
  ["src/cart.ts", "MAX_ITEMS", "LIMIT"],
  ["src/gate.ts", "= 1", "= priceOf()"],
  ["package.json", '"check"', '"types"'],
  ["package.json", "@shop/web", "@shop/site"],
  ["package.json", ">=20", ">=22"],
  ["tools/more.mk", "serve:", "start:"],
  ["docs/style.md", "# Names", "# Words"],
  ["tools/guard.js", "const", "const ("],
  ["plugins/ops/hooks/stop.js", "const", "const ("],
  [SKILL, "name: deploy", "name: release"],
  ["plugins/ops/.claude-plugin/plugin.json", '"ops"', '"other"'],
  [".claude/features/shop/state.json", "{", '{ "parent_feature": "checkout",'],
  [STATE, '"implement"', '"test"'],
  [STATE, '.001Z"', '.002Z", "acceptance": "Paid."'],
  [LOG, "Began.", "Went on."],
  [".gitignore", "out/", "src/\nplan.md"],
  ["openspec/specs/pay/spec.md", "Cards", "Invoices"],
  ["backlog/config.yml", '"Done"', '"Done", "To Do"'],
  [".github/workflows/ci.yml", "github.sha", "github.event.issue.title"],
  ["VERSION", "1.2.0", "1.3.0"],
];

const path = fc.constantFrom(...Object.keys(EVERYTHING));
const fresh = fc.constantFrom(
  "docs/plan.md",
  "lib/gate.ts",
  "src/new.ts",
  "AGENTS.md",
  ".claude/skills/new/SKILL.md",
  "web/CLAUDE.md",
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ edit: fc.constantFrom(...EDITS) }) },
  { weight: 2, arbitrary: fc.record({ remove: path }) },
  { weight: 2, arbitrary: fc.record({ path, text: fc.constantFrom("", "{}\n", "(\n", "[a](gone.md)\n") }) },
  fc.record({ move: path, to: fresh }),
  fc.record({ copy: path, to: fresh }),
  fc.record({ link: path, to: fresh }),
  fc.record({ mode: fc.oneof(path, fc.constant(EXECUTABLE)) }),
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
const steps = fc.array(step, { minLength: 1, maxLength: 2 });
const change = fc.record({ steps, otherSide: fc.option(steps, { freq: 2, nil: undefined }) });

function apply(repo: Repo, all: Step[]) {
  const isFile = (name: string) => lstatSync(repo.path(name), { throwIfNoEntry: false })?.isFile() === true;
  const cleared = (name: string) => {
    rmSync(repo.path(name), { force: true });
    mkdirSync(dirname(repo.path(name)), { recursive: true });
    return repo.path(name);
  };
  for (const one of all) {
    if ("edit" in one) {
      const [name, from, to] = one.edit;
      if (isFile(name)) repo.write({ [name]: repo.read(name).replace(from, to) });
    } else if ("remove" in one) rmSync(repo.path(one.remove), { force: true });
    else if ("text" in one) repo.write({ [relative(repo.root, cleared(one.path))]: one.text });
    else if ("mode" in one) {
      if (isFile(one.mode)) chmodSync(repo.path(one.mode), lstatSync(repo.path(one.mode)).mode ^ 0o111);
    } else if ("link" in one) symlinkSync(relative(dirname(one.to), one.link), cleared(one.to));
    else if ("move" in one) {
      if (isFile(one.move) && one.move !== one.to) renameSync(repo.path(one.move), cleared(one.to));
    } else if (isFile(one.copy) && !repo.has(one.to))
      repo.write({ [relative(repo.root, cleared(one.to))]: repo.read(one.copy) });
  }
  return repo.stage();
}

interface Data {
  findings: Record<string, string>[];
  rules: { code: string }[];
}
const newIn = ({ findings }: Data, { rules }: Data) =>
  findings
    .filter(({ status, code }) => status === "new" && rules.some((rule) => rule.code === code))
    .map(({ severity, code, file, item }) => `${severity} ${code} ${file} ${item}`)
    .sort();

/** Stages a merge of two branches that each take their steps. False when they conflict, or the other side is at fault itself. */
async function stageMerge(repo: Repo, ours: Step[], theirs: Step[]) {
  const fork = repo.git("rev-parse", "HEAD");
  const other = apply(repo, theirs).commit();
  const own = await repo.pmfJson("check", "--offline", "--range", `${fork}..${other}`);
  if (newIn(own, own).length > 0) return false;
  repo.git("reset", "--quiet", "--hard", fork);
  apply(repo, ours).commit();
  const { code } = await run("git", ["merge", "--no-ff", "--no-commit", other], repo.root);
  if (code !== 0) repo.git("reset", "--quiet", "--hard");
  return code === 0;
}

test("a change has one verdict: staged, in a range and against a base, in each format, warm and full", async () => {
  const seen = { failed: 0, silent: 0, merges: 0 };
  // What a pack ships is read in another way, which would hide a fault in the plain one.
  const own = Object.entries(EVERYTHING).filter(([name]) => !/^(?:install|plugins|\.claude-plugin)\//.test(name));
  const origins = [EVERYTHING, Object.fromEntries(own)].map((files) => {
    const origin = Repo.create().write(files);
    chmodSync(origin.path(EXECUTABLE), 0o755);
    origin.commit();
    return origin.root;
  });
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 3, maxLength: 4 }), fc.nat(), async (changes, pick) => {
      const repo = new Repo();
      repo.git("clone", "--quiet", origins[pick % origins.length] ?? "", ".");
      const check = (...flags: string[]) => repo.pmf("check", "--offline", ...flags);
      const data = (...flags: string[]): Promise<Data> => repo.pmfJson("check", "--offline", ...flags);
      await check("--staged");
      for (const [n, { steps: own, otherSide }] of changes.entries()) {
        if (!otherSide) apply(repo, own);
        else if (await stageMerge(repo, own, otherSide)) seen.merges++;
        else continue;

        const [text, staged] = [await check("--staged"), await data("--staged")];
        expect([text, staged]).toEqual([await check("--staged", "--full"), await data("--staged", "--full")]);
        const format = FORMAT_NAMES[(pick + n) % FORMAT_NAMES.length] ?? "";
        const fails = newIn(staged, staged).some((finding) => finding.startsWith("error"));
        expect([text.code, (await check("--staged", "--format", format)).code]).toEqual([Number(fails), Number(fails)]);

        const working = await data("--base", "HEAD");
        repo.commit();
        for (const other of [
          working,
          await data("--range", "HEAD^..HEAD"),
          await data("--base", "HEAD^", "--head", "HEAD"),
        ])
          expect(newIn(other, staged)).toEqual(newIn(staged, other));
        seen.failed += Number(fails);
        seen.silent += Number(text.stdout === "");
      }
    }),
    { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 8), endOnFailure: true },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
}, 3_600_000);
