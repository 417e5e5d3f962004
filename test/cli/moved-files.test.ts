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
    const [command = ""] = /check --fix --base \w+/.exec(stdout + stderr) ?? [];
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

test("a path that history had is a warning, and a skip in a shallow clone", async () => {
  const repo = Repo.create(before);
  repo.commit({ "src/gate.ts": null });
  expect(await repo.findings()).toEqual(["STALE_REFERENCE AGENTS.md"]);
  const shallow = new Repo();
  shallow.git("clone", "--quiet", "--depth=1", `file://${repo.root}`, ".");
  expect(await shallow.pmfJson("check", "--offline")).toMatchObject({
    findings: [],
    rules: expect.arrayContaining([expect.objectContaining({ code: "STALE_REFERENCE", skipped: 1 })]),
  });
});
