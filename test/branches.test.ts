import { finished, measured, openTasks } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { refusal } from "./support/github/rest.js";
import { Hosted } from "./support/runner.js";

const RULE = { type: "FORBIDDEN", message: "Repository rule violations found\n\nCommit message must match JIRA-\n\n" };

describe.each([
  { action: "integrity-cycle", label: "integrity-cycle", good: finished(), bad: finished(openTasks("T1")) },
  { action: "framework-status-weekly", label: "framework-status", good: measured(), bad: measured({ cache_hits: [] }) },
])("$action on another branch", ({ action, label, good, bad }) => {
  async function regressed(isProtected = false) {
    const hosted = await Hosted.start(good);
    if (isProtected) Object.assign(hosted.github.protections, { main: RULE, topic: RULE });
    const run = (branch: string) => hosted.run(action, hosted.on("workflow_dispatch", branch));
    await run("main");
    hosted.push(bad);
    await run("main");
    return { hosted, run, states: () => hosted.github.issues.map(({ state }) => state) };
  }

  test.each([false, true])("does not close the default branch's issue (protected: %s)", async (isProtected) => {
    const { hosted, run, states } = await regressed(isProtected);
    // The marker of every released version.
    expect(hosted.github.issues[0]?.body).toMatch(new RegExp(`^<!-- pmf-${label} -->\n`));
    hosted.push(good, "topic");
    expect([(await run("topic")).code, states()]).toEqual([0, ["open"]]);
    expect([(await run("main")).outputs.regression, states()]).toEqual(["false", ["open"]]);
  });

  test("has an issue of its own, and closing that accepts nothing for the default branch", async () => {
    const { hosted, run, states } = await regressed();
    hosted.push({}, "topic");
    await run("topic");
    const [, own = hosted.github.addIssue({})] = hosted.github.issues;
    expect(own.title).toMatch(/^\[topic\] /);
    own.state = "closed";
    await run("main");
    expect(states()).toEqual(["open", "closed"]);
  });

  test("is told from the default branch when the event names none", async () => {
    const { hosted, states } = await regressed();
    const run = (name: string, branch: string) =>
      hosted.run(action, { ...hosted.on(name, branch), payload: { repository: undefined } });
    hosted.push(good, "topic");
    await run("workflow_dispatch", "topic");
    expect(states()).toEqual(["open"]);
    hosted.push(good);
    await run("schedule", "main");
    expect(states()).toEqual(["closed"]);
  });
});

describe("a commit", () => {
  const cycle = (hosted: Hosted) => hosted.run("integrity-cycle", hosted.on("schedule"));

  test.each([
    { message: "Something went wrong while executing your query. Please include `0:1` when reporting this issue." },
    { type: "FORBIDDEN", message: `Ref refs/heads/main is at ${"a".repeat(40)} but expected ${"b".repeat(40)}` },
  ])("is repeated after $message", async (error) => {
    const hosted = await Hosted.start(finished());
    const reply = { status: 200, body: { data: null, errors: [error] } };
    hosted.github.faults.push({ on: /createCommitOnBranch/, reply, times: 1 });
    expect([(await cycle(hosted)).code, hosted.github.origin.git("rev-list", "--count", "main")]).toEqual([0, "2"]);
  });

  test.each(["commit", "creation"])("whose ledger branch is refused its %s shows GitHub's text", async (what) => {
    const hosted = await Hosted.start(finished());
    Object.assign(hosted.github.protections, { main: RULE, "pmf/ledgers": RULE });
    if (what === "creation") hosted.github.faults.push({ on: /git\/refs/, reply: refusal(422, RULE.message) });
    const { code, errors } = await cycle(hosted);
    expect([code, errors]).toEqual([2, [expect.stringMatching(/must match JIRA-.*Exempt the branch pmf\/ledgers/)]]);
    expect(errors[0]).not.toContain("contents: write");
  });
});
