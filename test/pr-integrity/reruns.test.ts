import { finished, openTasks } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { testTheBundle } from "../support/entry-points.js";
import { BOT } from "../support/github/state.js";
import { Hosted, type Trigger } from "../support/runner.js";

testTheBundle();

const bad = finished(openTasks("T1"));

/** A pull request with a push that fails, and a later one that passes. */
async function pushedTwice(inputs = {}) {
  const hosted = await Hosted.start(finished());
  const push = (files: typeof bad) => ({ trigger: hosted.pullRequest(files), head: hosted.tip("topic") });
  const [older, newer] = [push(bad), push(finished())];
  const run = (trigger: Trigger, id: number, attempt = 1, more = {}) =>
    hosted.run("pr-integrity", trigger, {
      inputs: { ...inputs, ...more },
      env: { GITHUB_RUN_ID: String(id), GITHUB_RUN_ATTEMPT: String(attempt) },
    });
  return { hosted, older, newer, run, bodies: () => hosted.github.comments.map(({ body }) => body) };
}

const verdict = (word: string, commit: string) =>
  expect.stringMatching(new RegExp(`pmf ${word}[^]*for commit ${commit}`));

test("an old job that is run again leaves the newer comment, and still judges its own commit", async () => {
  const { hosted, older, newer, run, bodies } = await pushedTwice();
  await run(older.trigger, 1);
  expect(bodies()).toEqual([verdict("failed", older.head)]);
  await run(newer.trigger, 2);
  expect(await run(older.trigger, 1, 2)).toMatchObject({
    code: 1,
    summary: expect.stringContaining("The comment was left as it is"),
  });
  expect(bodies()).toEqual([verdict("passed", newer.head)]);
  expect(hosted.github.statuses.at(-1)).toMatchObject({ sha: older.head, state: "failure" });
});

test("nor does its own failure to run replace that", async () => {
  const { older, newer, run, bodies } = await pushedTwice();
  await run(newer.trigger, 2);
  expect((await run(older.trigger, 1, 2, { config: "absent.yml" })).code).toBe(2);
  expect(bodies()).toEqual([verdict("passed", newer.head)]);
});

test("the pull request's head decides, in whichever order the runs were made", async () => {
  const { hosted, older, newer, run, bodies } = await pushedTwice();
  await run(newer.trigger, 1);
  await run(older.trigger, 2);
  expect(bodies()).toEqual([verdict("passed", newer.head)]);
  // A force push back.
  hosted.github.origin.git("update-ref", "refs/pull/7/head", older.head);
  await run(older.trigger, 0);
  expect(bodies()).toEqual([verdict("failed", older.head)]);
});

test("where the head is neither's, as after a push that starts no run, the later run decides", async () => {
  const { hosted, older, newer, run, bodies } = await pushedTwice();
  hosted.pullRequest({ "a.txt": "" });
  await run(older.trigger, 9);
  await run(newer.trigger, 10);
  await run(older.trigger, 9, 2);
  expect(bodies()).toEqual([verdict("passed", newer.head)]);
});

test("of two runs for one commit the later decides, and may itself be run again", async () => {
  const { hosted, older, run, bodies } = await pushedTwice();
  hosted.github.origin.git("update-ref", "refs/pull/7/head", older.head);
  await run(older.trigger, 2, 1, { "fail-on": "never" });
  await run(older.trigger, 1, 2);
  expect(bodies()).toEqual([verdict("passed", older.head)]);
  await run(older.trigger, 2, 2);
  expect(bodies()).toEqual([verdict("failed", older.head)]);
});

test("an earlier release's comment, which names no commit, is replaced only for the head", async () => {
  const { hosted, older, newer, run, bodies } = await pushedTwice();
  const { body } = hosted.github.addComment("<!-- pm-framework-pr-integrity-bot -->\n### ✅ pmf passed", BOT);
  await run(older.trigger, 1, 2);
  expect(bodies()).toEqual([body]);
  await run(newer.trigger, 2, 2);
  expect(bodies()).toEqual([verdict("passed", newer.head)]);
});

test("under on-findings, an old job starts no comment after a clean push", async () => {
  const { older, newer, run, bodies } = await pushedTwice({ comment: "on-findings" });
  await run(newer.trigger, 2);
  expect([(await run(older.trigger, 1, 2)).code, bodies()]).toEqual([1, []]);
});
