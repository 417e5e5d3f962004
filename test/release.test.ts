import { cpSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "@pmf/core/support/version";
import { expect, test } from "vitest";
import { ACTIONS, PROJECT, run, runScript } from "./support/process.js";
import { Repo } from "./support/repo.js";

const project = new Repo(PROJECT);

const CALLER = `
const rule = defineRule({ code: "OURS", summary: "Never.", files: "package.json", check: ({ path }) => [{ message: path }] });
void check({ rules: [rule] }).then((report) => console.log(report.findings.map(({ code }) => code).join(), report.format("text").length > 0));`;

test("installed from its tarball, init, check, the hook and the API work", async () => {
  const [packed, user] = [new Repo(), Repo.create().write({ ".gitignore": "node_modules/\n", "package.json": {} })];
  const env = {
    npm_config_offline: "true",
    npm_config_cache: packed.path("cache"),
    npm_config_update_notifier: "false",
    PMF_OFFLINE: "1",
  };
  await runScript("npm", ["pack", "--pack-destination", packed.root], PROJECT, env);
  const install = await runScript("npm", ["install", "--no-audit", packed.path(`pmf-${VERSION}.tgz`)], user.root, env);
  expect(install).toMatchObject({ code: 0 });
  expect(user.read("node_modules/pmf/dist/pmf/licenses.txt")).toContain("commander\nMIT\n");

  const pmf = (...args: string[]) => runScript(user.path("node_modules/.bin/pmf"), args, user.root, env);
  expect(await pmf("init")).toMatchObject({ code: 0 });
  expect(await pmf("check", "--strict")).toMatchObject({ code: 0 });

  user.write({
    "caller.cjs": `const { check, defineRule } = require("pmf");${CALLER}`,
    "caller.mts": `import { check, defineRule } from "pmf";${CALLER}\n// @ts-expect-error: a base is text\nexport const wrong = () => check({ base: 1 });`,
  });
  const node = (...args: string[]) => run(process.execPath, args, user.root, env);
  const tsc = project.path("node_modules/typescript/bin/tsc");
  expect(await node(tsc, "--strict", "--module", "nodenext", "caller.mts")).toMatchObject({ code: 0, stdout: "" });
  for (const caller of ["caller.cjs", "caller.mjs"])
    expect(await node(caller)).toMatchObject({ stdout: "OURS true\n" });

  expect(await user.stage().commitThroughHook()).toMatchObject({ code: 0 });
  const refused = await user.stage({ ".claude/features/search/state.json": "{" }).commitThroughHook();
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("INVALID_JSON") });
});

test.each(ACTIONS)("%s carries the licences of what it bundles", (action) => {
  const lines = project.read(`dist/${action}/licenses.txt`).split("\n");
  expect(lines).toEqual(expect.arrayContaining(["zod", "js-yaml", "@actions/core", "undici"]));
});

test("the command states the package's version", async () => {
  expect((await project.pmf("--version")).stdout.trim()).toBe(project.json("package.json").version);
});

test("the major tag moves only to the newest release, and only if dist/ is that version", async () => {
  const [origin, clone] = [Repo.create(undefined, "--bare"), Repo.create({ "README.md": "" })];
  cpSync(join(PROJECT, "dist/pmf"), clone.path("dist/pmf"), { recursive: true });
  clone.git("remote", "add", "origin", origin.root);
  const major = `v${VERSION.replace(/\..*/, "")}`;
  const move = (tag: string) => run("bash", [project.path(".ci/move-major-tag"), tag], clone.root);

  expect(await move(`${major}.0.0`)).toMatchObject({ code: 1, stderr: expect.stringContaining("npm run build") });
  clone.git("tag", `v${VERSION}`);
  clone.git("tag", `${major}.999.0`);
  expect(await move(`v${VERSION}`)).toMatchObject({ code: 0 });
  expect(origin.git("tag")).toBe("");

  clone.git("tag", "--delete", `${major}.999.0`);
  origin.git("config", "receive.hideRefs", "refs/tags");
  expect(await move(`v${VERSION}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`git push --force origin ${clone.git("rev-parse", "HEAD")}:refs/tags/${major}`),
  });

  origin.git("config", "--unset", "receive.hideRefs");
  await move(`v${VERSION}`);
  expect(origin.git("rev-parse", major)).toBe(clone.git("rev-parse", "HEAD"));
});
