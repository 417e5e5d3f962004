import { readFileSync } from "node:fs";
import { finished, openTasks, STATE, STUDY, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { refusal } from "../support/github/rest.js";
import { BOT } from "../support/github/state.js";
import { Hosted } from "../support/runner.js";

const MARKER = "<!-- pm-framework-pr-integrity-bot -->";
const bad = finished(openTasks("T1"));

describe("the verdict", () => {
  test("mending one finding and adding another fails, on every surface", async () => {
    const hosted = await Hosted.start(finished(openTasks("T1", "T2")));
    const result = await hosted.run("pr-integrity", hosted.pullRequest(finished(openTasks("T2", "T3"))));
    const { url, statuses, comments } = hosted.github;
    expect(result).toMatchObject({
      code: 1,
      outputs: { status: "failure", "new-findings": "1", "resolved-findings": "1" },
    });
    expect(result.errors).toEqual([expect.stringContaining(`::error file=${STATE},line=11,title=TASK_LIE::task T3`)]);
    expect(statuses).toEqual([
      {
        sha: hosted.tip("topic"),
        context: "pm-framework/pr-integrity",
        state: "failure",
        description: "1 new error, 1 resolved, 1 existing",
        target_url: `${url}/acme/shop/actions/runs/42`,
      },
    ]);
    expect(comments.map(({ body }) => [body.startsWith(`${MARKER}\n`), body])).toEqual([
      [true, expect.stringContaining(result.summary)],
    ]);
    expect(result.summary).toMatch(/^### ❌ pmf failed[^]*T3[^]*Finish or defer[^]*Resolved[^]*T1[^]*<details>[^]*T2/);
    expect(result.summary).toContain(`(${url}/acme/shop/blob/${hosted.tip("topic")}/${STATE}#L11)`);
    expect(JSON.parse(readFileSync(result.outputs["report-path"], "utf8")).summary.errors).toBe(2);
  });

  test("touching a file with an old finding passes", async () => {
    const hosted = await Hosted.start(bad);
    const result = await hosted.run(
      "pr-integrity",
      hosted.pullRequest(finished({ note: "edited", ...openTasks("T1") })),
    );
    expect(result).toMatchObject({ code: 0, outputs: { status: "success", "new-findings": "0" }, commands: [] });
  });

  test("deleting a linked study fails", async () => {
    const hosted = await Hosted.start({ ...finished({ case_study: STUDY }), ...study("") });
    expect(await hosted.run("pr-integrity", hosted.pullRequest({ [STUDY]: null }))).toMatchObject({
      code: 1,
      errors: [expect.stringContaining("CASE_STUDY_LINK_BROKEN")],
    });
  });

  test("a change that silences findings says how many, unless the base's configuration is used", async () => {
    const hosted = await Hosted.start(bad);
    const trigger = hosted.pullRequest({ ...finished(openTasks("T1", "T2")), ".pmf.yml": "rules: { TASK_LIE: off }" });
    expect(await hosted.run("pr-integrity", trigger)).toMatchObject({
      code: 0,
      summary: expect.stringMatching(/^###.*2 findings silenced by this change/),
    });
    expect((await hosted.run("pr-integrity", trigger, { inputs: { "config-from": "base" } })).code).toBe(1);
  });
});

describe("the comment", () => {
  test.each([BOT, "records-app[bot]", "a-person"])(
    "stays one, on page 3, for the token of %s, and is updated once it passes",
    async (login) => {
      const hosted = await Hosted.start(finished());
      const { github } = hosted;
      github.login = login;
      for (let n = 0; n < 210; n++) github.addComment("looks good", "reviewer");
      const quotes = [
        github.addComment(`${MARKER}\ncopied`, "reviewer"),
        github.addComment(`> ${MARKER}\nquoted`, login),
      ].map((quote) => ({ ...quote }));
      await hosted.run("pr-integrity", hosted.pullRequest(bad));
      await hosted.run("pr-integrity", hosted.pullRequest(finished()));
      expect(github.comments.slice(210)).toMatchObject([...quotes, { body: expect.stringContaining("pmf passed") }]);
    },
  );

  test("on-findings starts none for a clean change, but updates its own", async () => {
    const hosted = await Hosted.start(finished());
    const counts = [];
    for (const files of [{ "a.txt": "" }, bad, finished()]) {
      await hosted.run("pr-integrity", hosted.pullRequest(files), { inputs: { comment: "on-findings" } });
      counts.push(hosted.github.comments.length);
    }
    expect(counts).toEqual([0, 1, 1]);
    expect(hosted.github.comments[0]?.body).toContain("pmf passed");
  });

  test("never writes none, and each status-context has its own", async () => {
    const hosted = await Hosted.start(finished());
    const trigger = hosted.pullRequest(bad);
    await hosted.run("pr-integrity", trigger, { inputs: { comment: "never" } });
    expect(hosted.github.comments).toEqual([]);
    for (const context of ["api", "", "api"])
      await hosted.run("pr-integrity", trigger, { inputs: { "status-context": context } });
    expect([hosted.github.comments.length, hosted.github.statuses.at(-1)?.context]).toEqual([2, "api"]);
  });

  test.each([true, false])("is there once after a 502 (it took effect: %s)", async (afterEffect) => {
    const hosted = await Hosted.start(finished());
    hosted.github.faults.push({ on: /^POST \S+comments/, reply: refusal(502, "Bad Gateway"), times: 1, afterEffect });
    expect((await hosted.run("pr-integrity", hosted.pullRequest(bad))).warnings).toEqual([]);
    expect(hosted.github.comments).toHaveLength(1);
  });

  test.each([403, 429])("waits out a rate limit that comes as %i", async (status) => {
    const hosted = await Hosted.start(finished());
    hosted.github.faults.push({
      on: /^POST \S+comments/,
      reply: { status, headers: { "retry-after": "1" } },
      times: 1,
    });
    expect((await hosted.run("pr-integrity", hosted.pullRequest(bad))).warnings).toEqual([]);
    expect(hosted.github.comments).toHaveLength(1);
  });
});

test.each([
  [bad, 1],
  [{ "a.txt": "" }, 0],
])("a fork's read-only token gives one warning and the same verdict (%#)", async (files, code) => {
  const hosted = await Hosted.start(finished());
  hosted.github.readOnly = true;
  const result = await hosted.run("pr-integrity", hosted.pullRequest(files));
  expect(result).toMatchObject({
    code,
    warnings: [expect.stringContaining("statuses: write and pull-requests: write")],
  });
  expect(result.errors).toHaveLength(code);
  expect(result.summary).toContain(code ? "pmf failed" : "pmf passed");
});

test("5,000 findings fit every surface, cut at a whole row, with totals kept and new errors first", async () => {
  const ids = (prefix: string, length: number) => Array.from({ length }, (_, n) => `${prefix}${n}-${"é".repeat(40)}`);
  const hosted = await Hosted.start(finished(openTasks(...ids("old", 500)), "aaa"));
  const registry = { ".claude/shared/feature-registry.json": { features: ids("stale", 1000).map((id) => ({ id })) } };
  const result = await hosted.run(
    "pr-integrity",
    hosted.pullRequest({ ...finished(openTasks(...ids("new", 4000)), "zzz"), ...registry }),
  );
  expect([result.outputs["new-findings"], result.errors.length, result.warnings.length]).toEqual(["5000", 10, 10]);
  for (const text of [result.summary, hosted.github.comments[0]?.body ?? ""]) {
    expect(text).toMatch(/4000 new errors, 1000 new warnings, 500 existing[^]*New findings \(5000\)[^]*task new0-/);
    expect(text).toMatch(/reopen the feature\.\n\n… and \d+ more\.[^]*block nothing \(500\)[^]*<\/details>/);
    expect(text).not.toContain("stale0");
  }
});

test("hostile names and values stay text", async () => {
  const hosted = await Hosted.start(finished());
  const value = "x\n::error::boom\r  ::add-mask::a ##[add-mask]b \x1b[2J @team </details> | `c` 🎉";
  const result = await hosted.run(
    "pr-integrity",
    hosted.pullRequest(finished(openTasks(value), "@team\n::warning::y ##[group]`")),
  );
  expect(result.commands).toEqual([expect.stringMatching(/^::error file=[^:]*,title=TASK_LIE::/)]);
  expect(result.log).not.toContain("\x1b");
  expect(hosted.github.comments[0]?.body.replace(/<details>[^]*<\/details>/, "")).not.toMatch(
    /[^%]@team|<\/details>|[^\\]\||[^\\]`c/,
  );
});

test("an error's text fits the status", async () => {
  const hosted = await Hosted.start(finished());
  await hosted.run("pr-integrity", hosted.pullRequest({ ".pmf.yml": `${"🎉".repeat(200)}: 1` }));
  expect(hosted.github.statuses).toMatchObject([
    { state: "error", description: expect.stringMatching(/^\.pmf\.yml:1/) },
  ]);
});
