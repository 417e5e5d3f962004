import { type Files, finished, measured, openTasks, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { refusal } from "./support/github/rest.js";
import { ACTIONS } from "./support/process.js";
import { Repo } from "./support/repo.js";
import { Hosted } from "./support/runner.js";

// In this process, git would block the stand-in that it is waiting for.
testTheBundle();

const bad = finished(openTasks("T1"));
const ONE_NEW = { code: 1, outputs: { "new-findings": "1" } };
const isScheduled = (action: string) => action === "integrity-cycle" || action === "framework-status-weekly";

/** An event that brings one fault, and what the action does when it sees it. */
function faultFor(action: string, hosted: Hosted) {
  if (!isScheduled(action)) return { trigger: hosted.pullRequest({ ".claude/features/new/state.json": "{" }), code: 1 };
  hosted.push(bad);
  return { trigger: hosted.on("schedule"), code: 0 };
}

describe("in a container job", () => {
  // git's own switch for this, since only root could give the folder away.
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };

  test.each(ACTIONS)("%s trusts the workspace, and stores nothing", async (action) => {
    const hosted = await Hosted.start(finished());
    const { trigger, code } = faultFor(action, hosted);
    const [workspace, home] = [await hosted.checkoutPrivate(trigger.sha), new Repo()];
    const settings = workspace.read(".git/config");
    const result = await hosted.run(action, trigger, {
      workspace,
      env: { ...env, HOME: home.root, GIT_CONFIG_GLOBAL: undefined },
    });
    expect([result.code, workspace.read(".git/config"), home.has(".gitconfig")]).toEqual([code, settings, false]);
  });

  test("the user's global settings still hold", async () => {
    const hosted = await Hosted.start(finished());
    const trigger = hosted.pullRequest(bad);
    const [workspace, home] = [await hosted.checkoutPrivate(trigger.sha), new Repo()];
    home.git("config", "--file", ".gitconfig", `url.${hosted.github.url}/acme/.insteadOf`, "acme:");
    workspace.git("remote", "set-url", "origin", "acme:shop.git");
    const global = { ...env, HOME: home.root, GIT_CONFIG_GLOBAL: undefined };
    expect(await hosted.run("pr-integrity", trigger, { workspace, env: global })).toMatchObject(ONE_NEW);
  });

  test("a checkout outside the workspace is not trusted, and git says why", async () => {
    const hosted = await Hosted.start(finished());
    const inputs = { "working-directory": hosted.dev.root };
    expect(await hosted.run("pr-integrity", hosted.pullRequest(bad), { inputs, env })).toMatchObject({
      code: 2,
      errors: [expect.stringMatching(/dubious ownership.*safe\.directory/)],
    });
  });
});

describe.each([true, false])("a sparse checkout with persist-credentials: %s", (persistsCredentials) => {
  const many: Files = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => ({
      ...finished({ note: n }, `feature-${n}`),
      [`docs/case-studies/study-${n}.md`]: Object.values(study(`Number ${n}.`))[0] ?? null,
      [`.claude/skills/skill-${n}/SKILL.md`]: `---\nname: skill-${n}\ndescription: Does ${n}.\n---\n`,
      [`assets/${n}.bin`]: `asset ${n}`,
    })).flatMap((files) => Object.entries(files)),
  );

  test.each(ACTIONS)("gives %s its files in batches, and no others", async (action) => {
    const hosted = await Hosted.start({ ...many, ...finished() });
    const { trigger, code } = faultFor(action, hosted);
    const workspace = await hosted.checkoutPrivate(trigger.sha, { sparse: true, persistsCredentials });
    const { fetches, origin } = hosted.github;
    fetches.length = 0;
    expect(await hosted.run(action, trigger, { workspace })).toMatchObject({ code });

    const blobOf = (path: string) => origin.git("rev-parse", `main:${path}`);
    const withStates = fetches.filter((sent) => sent.includes(blobOf(".claude/features/feature-0/state.json")));
    if (isScheduled(action))
      expect(withStates).toEqual([expect.stringContaining(blobOf(".claude/features/feature-29/state.json"))]);
    expect(fetches.length).toBeLessThanOrEqual(6);
    expect(fetches.join()).not.toContain(blobOf("assets/0.bin"));
  });
});

test("a fall in adoption is seen though a sparse checkout leaves the history out", async () => {
  const hosted = await Hosted.start(measured());
  await hosted.run("framework-status-weekly", hosted.on("schedule"));
  const workspace = await hosted.checkoutPrivate(hosted.push(measured({ cache_hits: [] })).sha, { sparse: true });
  expect(await hosted.run("framework-status-weekly", hosted.on("schedule"), { workspace })).toMatchObject({
    outputs: { regression: "true" },
    summary: expect.stringContaining("checkout lost cache_hits"),
  });
});

describe("a fetch", () => {
  const badGateway = refusal(502, "Bad Gateway");

  test.each([
    ["commits", /command=fetch[^]*deepen/],
    ["files", /command=fetch(?![^]*deepen)/],
  ])("of %s is repeated after a 502, and fails with git's complaint when that lasts", async (_, on) => {
    const hosted = await Hosted.start(finished());
    const trigger = hosted.pullRequest(bad);
    const attempt = async (times: number) => {
      const workspace = await hosted.checkoutPrivate(trigger.sha, { sparse: true });
      hosted.github.gitFaults.push({ on, reply: badGateway, times });
      return hosted.run("pr-integrity", trigger, { workspace });
    };
    expect(await attempt(2)).toMatchObject(ONE_NEW);
    expect(await attempt(3)).toMatchObject({ code: 2, errors: [expect.stringContaining("502")] });
  });

  test.each([
    ["integrity-cycle", 5, "main"],
    ["pr-integrity", 5, "topic"],
    ["write-time-check", 5, "topic"],
    ["write-time-check", 55, "topic"],
  ])("by %s leaves a checkout of depth %i no shallower", async (action, depth, branch) => {
    const hosted = await Hosted.start(finished());
    for (let n = 0; n < depth + 2; n++) hosted.dev.git("commit", "--quiet", "--allow-empty", "--message", "earlier");
    hosted.dev.git("push", "--quiet", "origin", "main");
    hosted.push({ "a.txt": "" }, branch);
    const trigger = hosted.on("workflow_dispatch", branch);
    const workspace = await hosted.checkoutPrivate(trigger.sha, { depth });
    expect(await hosted.run(action, trigger, { workspace })).toMatchObject({ code: 0 });
    expect(Number(workspace.git("rev-list", "--count", "HEAD"))).toBeGreaterThanOrEqual(depth);
    workspace.git("fsck", "--connectivity-only");
  });
});
