import { finished } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { Hosted } from "./support/runner.js";

testTheBundle();

const faultIn = (name: string) => ({ [`.claude/features/${name}/state.json`]: "{" });

describe.each(["pr-integrity", "write-time-check"])("in a merge queue, %s", (action) => {
  /** A harmless entry behind a faulty one, for a branch that is not the default and has a fault of its own. */
  async function queue() {
    const hosted = await Hosted.start(finished());
    hosted.github.origin.git("update-ref", "refs/heads/queue", hosted.push(faultIn("old"), "release").sha);
    const ahead = hosted.push(faultIn("ahead"), "queue").sha;
    const queued = hosted.push({ "a.txt": "" }, "queue");
    const payload = { merge_group: { base_ref: "refs/heads/release", base_sha: ahead, head_sha: queued.sha } };
    return { hosted, ahead, trigger: { ...queued, name: "merge_group", payload } };
  }

  test("judges from the merge base with base_ref to head_sha, whatever is checked out", async () => {
    const { hosted, trigger } = await queue();
    hosted.push({ ".claude/features/old/state.json": null }, "release");
    expect(await hosted.run(action, trigger, { workspace: hosted.checkout(hosted.tip()) })).toMatchObject({
      code: 1,
      errors: [expect.stringContaining("features/ahead/")],
    });
    expect(hosted.github).toMatchObject({
      statuses: action === "pr-integrity" ? [{ sha: trigger.sha, state: "failure" }] : [],
      comments: [],
    });
  });

  test("no longer counts the entry ahead once that has merged", async () => {
    const { hosted, ahead, trigger } = await queue();
    hosted.github.origin.git("update-ref", "refs/heads/release", ahead);
    expect(await hosted.run(action, trigger)).toMatchObject({ code: 0, outputs: { "new-findings": "0" } });
  });

  test("fails when base_ref cannot be had, and does not fall back to base_sha", async () => {
    const { hosted, trigger } = await queue();
    hosted.github.origin.git("update-ref", "-d", "refs/heads/release");
    expect(await hosted.run(action, trigger)).toMatchObject({
      code: 2,
      errors: [expect.stringContaining("the branch release")],
    });
    expect(hosted.github.statuses).toMatchObject(
      action === "pr-integrity" ? [{ sha: trigger.sha, state: "error" }] : [],
    );
  });
});
