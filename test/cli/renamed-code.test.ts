import { rmSync } from "node:fs";
import { check } from "@pmf/core/index";
import type { Files } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "../support/repo.js";
import { Hosted } from "../support/runner.js";

const PAGE = "# Shop\n\nCall `load_basket()` first.\n\nRun `npm run check` before you commit.\n";
const basket = (name: string) => `def ${name}(user):\n    return user.basket\n`;
const before = {
  "AGENTS.md": PAGE,
  "shop/basket.py": basket("load_basket"),
  "package.json": { scripts: { check: "tsc", test: "vitest" } },
};
const rename = {
  "shop/basket.py": basket("read_basket"),
  "package.json": { scripts: { types: "tsc", test: "vitest" } },
};
const removal = { "shop/basket.py": "" };
const BOTH = ["MISSING_SCRIPT AGENTS.md", "MISSING_SYMBOL AGENTS.md"];
const SYMBOL = ["MISSING_SYMBOL AGENTS.md"];
const FOLLOWED = PAGE.replace("load_", "read_").replace("run check", "run types");

const reasonsOf = ({ rules }: { rules: { code: string; reasons: { reason: string }[] }[] }, rule = "MISSING_SYMBOL") =>
  rules.find(({ code }) => code === rule)?.reasons.map(({ reason }) => reason);

describe("a change that renames a function and a script which AGENTS.md names", () => {
  test("fails pr-integrity until the page follows", async () => {
    const hosted = await Hosted.start(before);
    expect(await hosted.run("pr-integrity", hosted.pullRequest(rename))).toMatchObject({ code: 1 });
    expect(hosted.github.comments[0]?.body).toMatch(/renames it to read\\?_basket[^]*renames it to types/);
    expect(await hosted.run("pr-integrity", hosted.pullRequest({ "AGENTS.md": FOLLOWED }))).toMatchObject({ code: 0 });
  });

  test("is refused by a warm hook, until the command that it names has run", async () => {
    const repo = Repo.create(before);
    await repo.pmf("hook", "install");
    for (const text of ["one", "two"])
      expect(await repo.stage({ "notes.txt": text }).commitThroughHook()).toMatchObject({ code: 0 });
    for (const [path, content] of Object.entries(rename)) {
      const { code, stdout, stderr } = await repo.stage({ [path]: content }).commitThroughHook();
      const [command = ""] = /check --fix --\w+/.exec(stdout + stderr) ?? [];
      expect([code, command]).toEqual([1, "check --fix --staged"]);
      await repo.pmf(...command.split(" "), "--offline");
      expect(await repo.stage().commitThroughHook()).toMatchObject({ code: 0 });
    }
    expect(repo.read("AGENTS.md")).toBe(FOLLOWED);
  });

  test("has the same findings in the working tree, in a range and in the API", async () => {
    const repo = Repo.create(before).write(rename);
    expect((await repo.findings("--base", "HEAD")).sort()).toEqual(BOTH);
    repo.commit();
    expect((await repo.findings("--range", "HEAD~1..HEAD")).sort()).toEqual(BOTH);
    const { findings } = await check({ folder: repo.root, base: "HEAD~1", head: "HEAD" });
    expect(findings.map(({ code, subject }) => `${code} ${subject}`).sort()).toEqual(BOTH);
  });

  test("is traced claim by claim", async () => {
    const repo = Repo.create(before);
    const traced = async (...flags: string[]) =>
      (await repo.pmfJson("check", "--offline", "--trace", "AGENTS.md", ...flags)).trace.map(
        ({ kind, target, outcome }: Record<string, string>) => `${kind} ${target} ${outcome}`,
      );
    expect(await traced()).toEqual(["symbol load_basket holds", "script check holds"]);
    repo.stage(rename);
    expect(await traced("--staged")).toEqual(["symbol load_basket broken", "script check broken"]);
  });

  test("keeps its other finding when one kind is switched off", async () => {
    const repo = Repo.create({ ...before, ".pmf.yml": "rules: { MISSING_SCRIPT: off }" });
    expect(await repo.stage(rename).findings("--staged")).toEqual(SYMBOL);
  });
});

describe("the search for a removed name", () => {
  const elsewhere = { "lib/old/basket.py": basket("load_basket") };

  test("sees what each tree has: an untracked file counts on disk, and not in the index", async () => {
    const repo = Repo.create(before).stage(removal).write(elsewhere);
    expect([await repo.findings("--base", "HEAD"), await repo.findings("--staged")]).toEqual([[], SYMBOL]);
  });

  test("sees a file that a sparse checkout leaves out", async () => {
    const repo = Repo.create({ ...before, ...elsewhere });
    repo.git("sparse-checkout", "set", "shop");
    expect([repo.has("lib"), await repo.write(removal).findings("--base", "HEAD")]).toEqual([false, []]);
  });

  test("works from a folder below the repository's root, and looks only there", async () => {
    const inApp = (files: Files) =>
      Object.fromEntries(Object.entries({ ...files, ".pmf.yml": "" }).map(([path, text]) => [`app/${path}`, text]));
    const kept = Repo.create(inApp({ ...before, ...elsewhere }));
    const gone = Repo.create({ ...inApp(before), ...elsewhere });
    for (const [repo, findings] of [
      [kept, []],
      [gone, SYMBOL],
    ] as const) {
      repo.commit(inApp(removal));
      expect(await repo.findings("-C", "app", "--base", "HEAD~1", "--head", "HEAD")).toEqual(findings);
    }
  });

  test("is not stopped by binary, built or huge data files that have the name", async () => {
    const repo = Repo.create({
      ...before,
      "assets/model.bin": Buffer.from("\0\0load_basket\0"),
      "dist/bundle.js": "load_basket();\n",
      "data/rows.json": `["load_basket", "${"x".repeat(17 << 20)}"]`,
    });
    expect(await repo.stage(removal).findings("--staged")).toEqual(SYMBOL);
  });

  test("gives a counted skip when a source file with the name is too large to read", async () => {
    const repo = Repo.create({ ...before, "lib/tables.py": `load_basket()\n${"x = 1\n".repeat(3 << 20)}` });
    const report = await repo.stage(removal).pmfJson("check", "--offline", "--staged");
    expect([report.passed, reasonsOf(report)]).toEqual([true, [expect.stringContaining("lib/tables.py")]]);
  });

  test("gives a counted skip when a partial clone lacks source, and fetches nothing for it", async () => {
    const origin = Repo.create({ ...before, ...elsewhere, "lib/old/basket.py": `${basket("load_basket")}# Old.\n` });
    origin.git("config", "uploadpack.allowFilter", "true");
    const repo = new Repo();
    repo.git("clone", "--quiet", "--filter=blob:none", "--sparse", `file://${origin.root}`, ".");
    repo.git("sparse-checkout", "set", "shop");
    rmSync(origin.path(".git"), { recursive: true });
    const report = await repo.stage(removal).pmfJson("check", "--offline", "--staged");
    expect([report.passed, reasonsOf(report)]).toEqual([true, [expect.stringContaining("lacks lib/old/basket.py")]]);
  });

  test("a manifest of the base that a partial clone cannot fetch is a skip", async () => {
    const origin = Repo.create({ "AGENTS.md": "Run `npm run check`.", "package.json": { scripts: { check: "a" } } });
    origin.commit({ "package.json": { scripts: {} } });
    origin.git("config", "uploadpack.allowFilter", "true");
    const repo = new Repo();
    repo.git("clone", "--quiet", "--filter=blob:none", `file://${origin.root}`, ".");
    rmSync(origin.path(".git"), { recursive: true });
    const report = await repo.pmfJson("check", "--offline", "--base", "HEAD~1");
    expect(report.passed).toBe(true);
    expect(reasonsOf(report, "MISSING_SCRIPT")).toEqual([expect.stringContaining("could not fetch")]);
  });
});

test("a drawing that history broke has one warning, which names the commit", async () => {
  const drawing = "```\nshop/\n├── basket.py\n├── pay.py\n├── tax.py\n└── planned.py\n```\n";
  const files = { "shop/basket.py": "a", "shop/pay.py": "b", "shop/tax.py": "c" };
  const repo = Repo.create({ "AGENTS.md": drawing, ...files });
  const commit = repo.commit({ "shop/pay.py": null, "shop/tax.py": null });
  const { findings } = await repo.pmfJson("check", "--offline");
  expect(findings).toMatchObject([{ code: "STALE_DRAWING", severity: "warning", line: 4 }]);
  expect(findings[0].message).toMatch(new RegExp(`shop/pay.py .*${commit.slice(0, 7)}.*Gone too: shop/tax.py$`));
});
