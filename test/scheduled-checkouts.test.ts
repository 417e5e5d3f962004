import { finished, measured, openTasks } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { Hosted } from "./support/runner.js";

testTheBundle();

describe.each([
  { action: "integrity-cycle", good: finished(), bad: finished(openTasks("T1")) },
  { action: "framework-status-weekly", good: measured(), bad: measured({ cache_hits: [] }) },
])("$action", ({ action, good, bad }) => {
  /** The default branch has an open issue, for a fault that the commit `sound` does not have. */
  async function regressed() {
    const hosted = await Hosted.start(good);
    await hosted.run(action, hosted.on("schedule"));
    const sound = hosted.on("schedule");
    hosted.push(bad);
    await hosted.run(action, hosted.on("schedule"));
    const state = () => JSON.stringify([hosted.github.origin.git("for-each-ref"), hosted.github.issues]);
    expect(hosted.github.issues).toMatchObject([{ state: "open" }]);
    return { hosted, sound, state };
  }
  const leftAlone = (why: string) => ({
    code: 0,
    warnings: [expect.stringMatching(new RegExp(`Nothing was committed and no issue was changed.*${why}`))],
  });

  test("on a tag or another detached commit, commits nothing and leaves the issue open", async () => {
    const { hosted, sound, state } = await regressed();
    const before = state();
    const workspace = await hosted.checkoutPrivate(sound.sha);
    expect(await hosted.run(action, hosted.on("schedule"), { workspace })).toMatchObject(
      leftAlone(sound.sha.slice(0, 8)),
    );
    expect(state()).toBe(before);
  });

  test("on a fork's main, does the same", async () => {
    const { hosted, sound, state } = await regressed();
    hosted.dev.git("push", "--quiet", hosted.github.addRepository("guest/shop").root, `${sound.sha}:refs/heads/main`);
    const before = state();
    const workspace = await hosted.checkoutPrivate(sound.sha, { repository: "guest/shop", branch: "main" });
    expect(await hosted.run(action, hosted.on("schedule"), { workspace })).toMatchObject(
      leftAlone("another repository"),
    );
    expect(state()).toBe(before);
  });

  test("run again after the branch has moved, does the same", async () => {
    const { hosted, sound, state } = await regressed();
    const before = state();
    const options = {
      workspace: await hosted.checkoutPrivate(sound.sha, { branch: "main" }),
      env: { GITHUB_RUN_ATTEMPT: "2" },
    };
    expect(await hosted.run(action, sound, options)).toMatchObject(leftAlone("Start a new run"));
    expect(state()).toBe(before);
  });

  test("on an old commit, is not compared with what the ledger branch has stored since", async () => {
    const hosted = await Hosted.start(bad);
    const workspace = hosted.checkout(hosted.tip());
    hosted.github.protections.main = { type: "BRANCH_PROTECTION_RULE_VIOLATION", message: "protected" };
    hosted.push(good);
    await hosted.run(action, hosted.on("schedule"));
    expect((await hosted.run(action, hosted.on("schedule"), { workspace })).outputs.regression).toBe("false");
  });

  test("detached at the branch's newer tip, counts as the branch, also when run again", async () => {
    const { hosted } = await regressed();
    const trigger = hosted.on("schedule");
    const { sha } = hosted.push(good);
    const options = { workspace: hosted.checkout(sha), env: { GITHUB_RUN_ATTEMPT: "2" } };
    expect(await hosted.run(action, trigger, options)).toMatchObject({ code: 0, warnings: [] });
    expect([hosted.tip("main~1"), hosted.github.issues]).toMatchObject([sha, [{ state: "closed" }]]);
  });
});
