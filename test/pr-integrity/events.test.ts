import { feature, finished, openTasks, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { GIT_HEADER } from "../support/github/git-http.js";
import { Hosted, type Trigger } from "../support/runner.js";

const old = finished(openTasks("T1"));
const worse = finished(openTasks("T1", "T2"));
const othersFault = finished(openTasks("T9"), "search");
const ONE_NEW = { code: 1, outputs: { status: "failure", "new-findings": "1", "resolved-findings": "0" } };

const withBase = (trigger: Trigger, hosted: Hosted, sha: string) => ({
  ...trigger,
  payload: { pull_request: { number: 7, head: { sha: hosted.tip("topic") }, base: { sha, ref: "main" } } },
});

describe("pull_request", () => {
  test("compares with the merge commit's first parent, though base.sha lags", async () => {
    const hosted = await Hosted.start(old);
    const lagging = hosted.tip();
    hosted.push({ "a.txt": "" }, "topic");
    hosted.push(othersFault);
    expect(await hosted.run("pr-integrity", withBase(hosted.pullRequest(worse), hosted, lagging))).toMatchObject(
      ONE_NEW,
    );
  });

  test("with the head checked out, deepens until it has the merge base", async () => {
    const hosted = await Hosted.start(old);
    const lagging = hosted.tip();
    hosted.push(othersFault);
    const trigger = withBase(hosted.pullRequest(worse), hosted, lagging);
    hosted.push(finished({}, "search"));
    for (let n = 0; n < 55; n++) hosted.dev.git("commit", "--quiet", "--allow-empty", "--message", "later");
    hosted.dev.git("push", "--quiet", "origin", "main");
    expect(
      await hosted.run("pr-integrity", trigger, { workspace: hosted.checkout(hosted.tip("topic")) }),
    ).toMatchObject(ONE_NEW);
  });

  test("accepts 64-digit ids", async () => {
    const hosted = await Hosted.start(old, "sha256");
    expect(await hosted.run("pr-integrity", hosted.pullRequest(worse))).toMatchObject(ONE_NEW);
    expect(hosted.github.statuses[0]?.sha).toHaveLength(64);
  });

  test("fails and says so when the base cannot be had", async () => {
    const hosted = await Hosted.start(old);
    const trigger = hosted.pullRequest({ "a.txt": "" });
    await hosted.run("pr-integrity", trigger);
    const workspace = hosted.checkout(trigger.sha);
    workspace.git("remote", "set-url", "origin", workspace.path("gone"));
    const result = await hosted.run("pr-integrity", trigger, { workspace });
    expect(result).toMatchObject({
      code: 2,
      outputs: { status: "failure" },
      errors: [expect.stringContaining("cannot get the base")],
    });
    expect(hosted.github.statuses.at(-1)?.state).toBe("error");
    expect(hosted.github.comments).toMatchObject([{ body: expect.stringContaining("could not run") }]);
  });
});

describe("pull_request_target", () => {
  test.each(["with", "without"])(
    "reads the pull request as data, under the base's configuration, %s a trial merge",
    async (merge) => {
      const hosted = await Hosted.start(old);
      const { payload } = hosted.pullRequest({ ...worse, ".pmf.yml": "rules: { TASK_LIE: off }" });
      if (merge === "without") hosted.github.origin.git("update-ref", "-d", "refs/pull/7/merge");
      const result = await hosted.run("pr-integrity", { ...hosted.on("pull_request_target"), payload });
      expect(result).toMatchObject(ONE_NEW);
      expect(hosted.github.statuses).toMatchObject([{ sha: hosted.tip("topic") }]);
      expect(result.workspace.git("status", "--porcelain")).toBe("");
    },
  );
});

test("merge_group posts the status on the queue's commit, and no comment", async () => {
  const hosted = await Hosted.start(old);
  const queued = hosted.push(worse, "queue");
  const payload = { merge_group: { base_sha: hosted.tip(), head_sha: queued.sha } };
  expect(await hosted.run("pr-integrity", { ...queued, name: "merge_group", payload })).toMatchObject(ONE_NEW);
  expect(hosted.github).toMatchObject({ statuses: [{ sha: queued.sha, state: "failure" }], comments: [] });
});

describe("push", () => {
  test("compares before with after", async () => {
    const hosted = await Hosted.start(old);
    expect(await hosted.run("pr-integrity", hosted.push(worse))).toMatchObject(ONE_NEW);
  });

  test.each(["0", "d"])("uses the default branch when before is %s forty times", async (digit) => {
    const hosted = await Hosted.start(old);
    const pushed = hosted.push(worse, "topic");
    expect(
      await hosted.run("pr-integrity", { ...pushed, payload: { before: digit.repeat(40), after: pushed.sha } }),
    ).toMatchObject(ONE_NEW);
  });
});

describe("workflow_dispatch", () => {
  test("uses the base input, or else the default branch", async () => {
    const hosted = await Hosted.start(old);
    hosted.push(worse, "topic");
    hosted.dev.git("push", "--quiet", "origin", "topic:release");
    hosted.push(feature({}, "search"), "topic");
    const trigger = hosted.on("workflow_dispatch", "topic");
    expect(await hosted.run("pr-integrity", trigger)).toMatchObject(ONE_NEW);
    for (const base of ["release", "HEAD~1"])
      expect((await hosted.run("pr-integrity", trigger, { inputs: { base } })).code).toBe(0);
    for (const base of ["nowhere", "--upload-pack=touch mark"]) {
      const { code, errors, workspace } = await hosted.run("pr-integrity", trigger, { inputs: { base } });
      expect([code, errors, workspace.has("mark")]).toEqual([2, [expect.stringContaining(base)], false]);
    }
  });

  test("judges the whole tree, and says so, when the base is the head", async () => {
    const hosted = await Hosted.start(old);
    const result = await hosted.run("pr-integrity", hosted.on("workflow_dispatch"));
    expect(result).toMatchObject({ ...ONE_NEW, summary: expect.stringContaining("the whole tree was judged") });
  });
});

test.each(["its own credentials", "none"])("fetches from a private origin when the checkout left %s", async (left) => {
  const hosted = await Hosted.start(old);
  const trigger = hosted.pullRequest(worse);
  const workspace = hosted.checkout(trigger.sha);
  workspace.git("remote", "set-url", "origin", `${hosted.github.url}/acme/shop.git`);
  if (left !== "none") {
    workspace.git(
      "config",
      "--file",
      ".git/credentials",
      `http.${hosted.github.url}/.extraheader`,
      `AUTHORIZATION: ${GIT_HEADER}`,
    );
    workspace.git(
      "config",
      `includeIf.gitdir:${workspace.git("rev-parse", "--absolute-git-dir")}.path`,
      workspace.path(".git/credentials"),
    );
  }
  const settings = workspace.read(".git/config");
  expect(await hosted.run("pr-integrity", trigger, { workspace })).toMatchObject(ONE_NEW);
  expect(workspace.read(".git/config")).toBe(settings);
});

test("leaves a full clone full", async () => {
  const hosted = await Hosted.start(old);
  const trigger = hosted.pullRequest(worse);
  hosted.dev.git("checkout", "--quiet", "topic");
  expect(await hosted.run("pr-integrity", trigger, { workspace: hosted.dev })).toMatchObject(ONE_NEW);
  expect(hosted.dev.git("rev-parse", "--is-shallow-repository")).toBe("false");
});

test("working-directory, config and sarif-file", async () => {
  const inApp = (files: typeof old) => ({ [`app/${STATE}`]: files[STATE] ?? null });
  const hosted = await Hosted.start({ ...inApp(old), "app/ci/pmf.yml": "rules: { TASK_LIE: warning }" });
  const inputs = {
    "working-directory": "app",
    config: "ci/pmf.yml",
    "sarif-file": "out/pmf.sarif",
    "fail-on": "warning",
  };
  const env = { GITHUB_ACTION_REPOSITORY: "acme/pmf", GITHUB_ACTION_REF: "v7" };
  const result = await hosted.run("pr-integrity", hosted.pullRequest(inApp(worse)), { inputs, env });
  expect(result).toMatchObject({ ...ONE_NEW, warnings: [expect.stringContaining(`file=app/${STATE},line=11`)] });
  const [{ results, tool }] = result.workspace.json("out/pmf.sarif").runs;
  expect(results).toHaveLength(2);
  expect(tool.driver.rules).toContainEqual(
    expect.objectContaining({
      fullDescription: { text: expect.stringMatching(/\w/) },
      helpUri: `${hosted.github.url}/acme/pmf/blob/v7/docs/rules.md#task_lie`,
    }),
  );
});

test.each([
  [{ "fail-on": "always" }, 'the input fail-on is "always". Set it to error, warning or never.'],
  [{ config: "absent.yml" }, "absent.yml does not exist"],
  [{ "working-directory": "absent" }, "is not a folder"],
  [{ "working-directory": "docs" }, "nothing to check in"],
])("%j is exit 2 with the cause", async (inputs, cause) => {
  const hosted = await Hosted.start({ ...old, "docs/a.md": "" });
  expect(await hosted.run("pr-integrity", hosted.pullRequest(worse), { inputs })).toMatchObject({
    code: 2,
    errors: [expect.stringContaining(cause)],
  });
});
