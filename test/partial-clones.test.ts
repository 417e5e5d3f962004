import { type Files, feature, finished, LOG, moved } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { refusal } from "./support/github/rest.js";
import { Hosted, type Trigger } from "./support/runner.js";

testTheBundle();

const COMMITS = 16;
/** Well below the number of commits, so that a fetch for each of them cannot hide. */
const FEW = 8;
const each = (make: (n: number) => Files) => Array.from({ length: COMMITS }, (_, n) => make(n));
const text = (name: string) => Array.from({ length: 20 }, (_, n) => `Line ${n} of ${name}.\n`).join("");

/** Commits each change to a branch, on a day of its own. */
function pushAll(hosted: Hosted, changes: Files[], branch = "main") {
  hosted.dev.git("checkout", "--quiet", "-B", branch, hosted.tip());
  for (const [n, files] of changes.entries()) {
    hosted.dev.env = { GIT_AUTHOR_DATE: `2026-03-${10 + n}T12:00:00Z` };
    hosted.dev.commit({ ...files, "assets/logo.bin": `logo ${branch} ${n}` });
  }
  hosted.dev.env = {};
  hosted.github.origin.git("update-ref", `refs/heads/${branch}`, hosted.dev.git("rev-parse", "HEAD"));
}

describe.each(["tree:0", "blob:none"])("with fetch-depth: 0 and filter: %s", (filter) => {
  /** Runs an action, and holds it to a few fetches, none of them for a file that no rule reads. */
  async function runPartial(hosted: Hosted, action: string, trigger: Trigger, inputs = {}) {
    const workspace = await hosted.checkoutPrivate(trigger.sha, { depth: 0, filter, persistsCredentials: false });
    const { fetches, origin } = hosted.github;
    fetches.length = 0;
    const result = await hosted.run(action, trigger, { workspace, inputs });
    expect(fetches.length).toBeLessThanOrEqual(FEW);
    expect(fetches.join()).not.toContain(origin.gitReading("logo main 3", "hash-object", "--stdin"));
    return result;
  }

  test("write-time-check replays every commit after a few fetches", async () => {
    const hosted = await Hosted.start(
      Object.fromEntries(
        each((n) => ({
          ...feature({ note: n }, `feature-${n}`),
          [`.claude/logs/feature-${n}.log.json`]: { feature: `feature-${n}`, events: [] },
        })).flatMap((files) => Object.entries(files)),
      ),
    );
    const before = hosted.tip();
    pushAll(
      hosted,
      each((n) => ({ ...feature({ note: n, current_phase: "test" }, `feature-${n}`), "notes.md": `Note ${n}.` })),
    );
    const trigger = { ...hosted.on("push"), payload: { before, after: hosted.tip() } };
    const { code, summary } = await runPartial(hosted, "write-time-check", trigger);
    expect([code, new Set(summary.match(/in commit \w+/g)).size]).toEqual([1, COMMITS]);
  });

  test("write-time-check sees an event dropped in the middle of a pull request", async () => {
    const hosted = await Hosted.start(moved("implement", "test"));
    const changes = each((n) => feature({ current_phase: "test", note: n }));
    pushAll(hosted, [...changes.slice(0, 8), { [LOG]: { events: [] } }, ...changes.slice(8)], "topic");
    expect(await runPartial(hosted, "write-time-check", hosted.pullRequest({ "a.txt": "" }))).toMatchObject({
      errors: [expect.stringContaining("LOG_EVENTS_DROPPED")],
    });
  });

  test("the cycle dates each study through its renames, and asks for no commit that a task names", async () => {
    const name = (n: number) => `docs/case-studies/name-${n}.md`;
    const tasks = Array.from({ length: COMMITS }, (_, n) => ({
      id: `T${n}`,
      status: "done",
      commit: String(n).padStart(40, "a"),
    }));
    const hosted = await Hosted.start({ ...finished({ tasks }), ".pmf.yml": "rules: { TASK_COMMIT_UNKNOWN: on }" });
    pushAll(
      hosted,
      each((n) => ({ ...(n > 0 && { [name(n - 1)]: null }), [name(n)]: `${text("the study")}Edit ${n}.\n` })),
    );
    const { outputs, workspace } = await runPartial(hosted, "integrity-cycle", hosted.on("schedule"));
    const { case_studies, findings } = workspace.json(outputs["snapshot-path"]);
    expect(case_studies).toMatchObject([{ first_commit_date: "2026-03-10" }]);
    expect(findings.filter(({ code }: { code: string }) => code === "TASK_COMMIT_UNKNOWN")).toHaveLength(COMMITS);
  });

  test.each(["integrity-cycle", "pr-integrity"])("%s reads the history of a page's claims", async (action) => {
    const page = (more: string) => `The gate is in \`src/gate.ts\`, and guards each order.\n\n${more}\n`;
    const hosted = await Hosted.start({ "AGENTS.md": page(""), "src/gate.ts": text("gate"), "src/cart.ts": "" });
    pushAll(hosted, [
      { "src/gate.ts": null, "lib/door.ts": `${text("gate")}Edited.\n` },
      ...each((n) => ({ "AGENTS.md": page(`Note ${n}.`), "lib/door.ts": `Version ${n}.` })),
    ]);
    const trigger = action === "pr-integrity" ? hosted.pullRequest({ "AGENTS.md": page("") }) : hosted.on("schedule");
    const { summary } = await runPartial(hosted, action, trigger);
    expect(summary).toMatch(/STALE_REFERENCE.*moved it, and it is now lib\/door\.ts/);
  });

  test.each([
    ["priceOf", 0],
    ["other", 1],
  ])("pr-integrity searches all code for a removed name, where one file calls %s", async (called, code) => {
    const hosted = await Hosted.start({ "AGENTS.md": "Call `priceOf()`.\n", "src/cart.ts": "function priceOf() {}\n" });
    pushAll(
      hosted,
      each((n) => ({ [`lib/part-${n}.ts`]: `${n === 3 ? called : "other"}(${n});\n` })),
    );
    const result = await runPartial(hosted, "pr-integrity", hosted.pullRequest({ "src/cart.ts": "" }));
    expect([result.code, result.summary.includes("could be searched")]).toEqual([code, false]);
  });

  test("the cycle blames a line that a branch wrote while it still had the file", async () => {
    const hosted = await Hosted.start({ "AGENTS.md": "# Shop\n", "src/gate.ts": "gate", "src/cart.ts": "" });
    const page = (more: string) => `# Shop\n\nThe gate is in \`src/gate.ts\`.\n\n${more}\n`;
    pushAll(hosted, [{ "AGENTS.md": page("") }], "topic");
    hosted.push({ "src/gate.ts": null });
    hosted.dev.git("merge", "--quiet", "--no-edit", "topic");
    hosted.dev.git("push", "--quiet", "origin", "main");
    pushAll(
      hosted,
      each((n) => ({ "AGENTS.md": page(`Note ${n}.`) })),
    );
    expect((await runPartial(hosted, "integrity-cycle", hosted.on("schedule"))).summary).toMatch(
      /STALE_REFERENCE.*src\/gate\.ts does not exist any more/,
    );
  });
});

describe("a treeless clone", () => {
  const badGateway = refusal(502, "Bad Gateway");

  test("fetches a commit's files again after a 502", async () => {
    const hosted = await Hosted.start(finished());
    const trigger = hosted.pullRequest({ "a.txt": "" });
    const workspace = await hosted.checkoutPrivate(trigger.sha, { depth: 0, filter: "tree:0" });
    hosted.github.gitFaults.push({ on: /command=fetch/, reply: badGateway, times: 2 });
    expect((await hosted.run("pr-integrity", trigger, { workspace })).code).toBe(0);
  });

  test("whose history cannot be fetched gives a counted skip, and no fetch for each commit", async () => {
    const hosted = await Hosted.start({ "AGENTS.md": "See `src/gate.ts`.\n", "src/gate.ts": "", "src/cart.ts": "" });
    pushAll(hosted, [{ "src/gate.ts": null }, ...each(() => ({}))]);
    const workspace = await hosted.checkoutPrivate(hosted.tip(), { depth: 0, filter: "tree:0" });
    hosted.github.gitFaults.push({ on: /command=fetch/, reply: refusal(403, "Forbidden") });
    hosted.github.fetches.length = 0;
    const options = { workspace, inputs: { commit: "false" } };
    expect(await hosted.run("integrity-cycle", hosted.on("schedule"), options)).toMatchObject({
      code: 0,
      summary: expect.stringContaining("this clone lacks a part of it"),
    });
    expect(hosted.github.fetches.length).toBeLessThanOrEqual(FEW);
  });
});
