import { type Files, finished } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { StandIn } from "./support/github/stand-in.js";
import { Repo } from "./support/repo.js";
import { type CheckoutOptions, Hosted, type Trigger } from "./support/runner.js";

testTheBundle();

const FORK = "guest/shop";
const GATES = ["pr-integrity", "write-time-check"];
const faultIn = (name: string): Files => ({ [`.claude/features/${name}/state.json`]: "{" });
/** Only the fault on the fork's main is new: neither the one from before the fork, nor the one that it took from the base. */
const OWN_FAULT = { code: 1, outputs: { "new-findings": "1" }, errors: [expect.stringContaining("features/own/")] };

/**
 * A fork whose main has a fault of its own and lacks the base's later commits. Its branch "topic" has merged some of
 * those, and adds nothing bad. It has only the objects of these two branches.
 */
async function forked() {
  const hosted = await Hosted.start({ ...finished(), ...faultIn("old") });
  const { dev, github } = hosted;
  const start = hosted.tip();
  hosted.push(faultIn("others"));
  dev.git("checkout", "--quiet", "--detach", start);
  const main = dev.commit(faultIn("own"));
  dev.git("merge", "--quiet", "--no-edit", "main");
  const topic = dev.commit({ "a.txt": "" });
  hosted.push({ ".pmf.yml": "rules: { TASK_LIE: warning }" });
  dev.git("push", "--quiet", github.addRepository(FORK).root, `${main}:refs/heads/main`, `${topic}:refs/heads/topic`);
  const checkout = (branch: "main" | "topic", options?: CheckoutOptions) =>
    hosted.checkoutPrivate({ main, topic }[branch], { repository: FORK, branch, ...options });
  return { hosted, main, topic, checkout };
}

const asTarget = (hosted: Hosted, { payload }: Trigger): Trigger => ({ ...hosted.on("pull_request_target"), payload });

describe.each(GATES)("%s with the fork checked out", (action) => {
  describe.each(["pull_request", "pull_request_target"])("on %s", (event) => {
    test.each<CheckoutOptions>([
      { depth: 1 },
      { depth: 0, persistsCredentials: false },
      { depth: 1, sparse: true, persistsCredentials: false },
      { depth: 0, filter: "tree:0" },
    ])("takes the base from the base's repository, and stores nothing: %j", async (options) => {
      const { hosted, topic, checkout } = await forked();
      const trigger = hosted.propose(topic, "topic", FORK);
      const workspace = await checkout("topic", options);
      const stored = () => [workspace.read(".git/config"), workspace.git("for-each-ref")];
      const before = stored();
      expect(
        await hosted.run(action, event === "pull_request" ? trigger : asTarget(hosted, trigger), { workspace }),
      ).toMatchObject(OWN_FAULT);
      expect(stored()).toEqual(before);
    });
  });

  test("passes a harmless change from the fork's main, whatever faults were there before", async () => {
    const { hosted, checkout } = await forked();
    hosted.dev.git("checkout", "--quiet", "--detach", "main~1");
    const head = hosted.dev.commit({ "b.txt": "" });
    const fork = hosted.github.repositories.get(FORK)?.root ?? "";
    hosted.dev.git("push", "--quiet", "--force", fork, `${head}:refs/heads/main`);
    const workspace = await checkout("topic", { depth: 0 });
    workspace.git("checkout", "--quiet", "-B", "main", head);
    expect(await hosted.run(action, hosted.propose(head, "main", FORK), { workspace })).toMatchObject({ code: 0 });
  });

  test("is not judged by the fork's configuration under pull_request_target", async () => {
    const { hosted, main } = await forked();
    hosted.dev.git("checkout", "--quiet", "--detach", main);
    const head = hosted.dev.commit({ ".pmf.yml": "rules: { INVALID_JSON: off }" });
    hosted.dev.git("push", "--quiet", hosted.github.repositories.get(FORK)?.root ?? "", `${head}:refs/heads/main`);
    // With a conflict there is no trial merge.
    hosted.github.origin.git("update-ref", "refs/pull/7/head", head);
    const pull_request = {
      number: 7,
      head: { sha: head, ref: "main", repo: { full_name: FORK } },
      base: { sha: hosted.tip(), ref: "main" },
    };
    const workspace = await hosted.checkoutPrivate(head, { repository: FORK, branch: "main" });
    expect(
      await hosted.run(action, { ...hosted.on("pull_request_target"), payload: { pull_request } }, { workspace }),
    ).toMatchObject(OWN_FAULT);
  });

  test("needs nothing of a fork that has been deleted since", async () => {
    const { hosted, topic, checkout } = await forked();
    const workspace = await checkout("topic", { sparse: true });
    hosted.github.repositories.delete(FORK);
    expect(await hosted.run(action, hosted.propose(topic, "topic", null), { workspace })).toMatchObject(OWN_FAULT);
  });

  test("fails, and does not make do with the fork's main, when the base's repository is out of reach", async () => {
    const { hosted, topic, checkout } = await forked();
    const workspace = await checkout("topic", { depth: 0 });
    hosted.github.repositories.delete("acme/shop");
    const trigger = hosted.propose(topic, "topic", FORK);
    for (const base of ["", "main"]) {
      expect(await hosted.run(action, trigger, { workspace, inputs: { base } })).toMatchObject({
        code: 2,
        errors: [expect.stringMatching(/cannot get the base.*acme\/shop/)],
      });
    }
  });
});

describe("with the fork checked out", () => {
  test.each(["main", "origin/main", "main~1"])("the input base: %s is the base repository's", async (base) => {
    const { hosted, topic, checkout } = await forked();
    const workspace = await checkout("topic", { depth: 0 });
    expect(
      await hosted.run("pr-integrity", hosted.propose(topic, "topic", FORK), { workspace, inputs: { base } }),
    ).toMatchObject(OWN_FAULT);
  });

  test("the input head is the fork's", async () => {
    const { hosted, main, checkout } = await forked();
    const options = { workspace: await checkout("main"), inputs: { head: "main" } };
    expect(await hosted.run("write-time-check", hosted.propose(main, "main", FORK), options)).toMatchObject(OWN_FAULT);
  });

  test("an event without a pull request compares with the base repository's default branch", async () => {
    const { hosted, topic, checkout } = await forked();
    const workspace = await checkout("topic");
    // The base's repository has never seen these commits.
    hosted.dev.git("push", "--quiet", hosted.github.addRepository("acme/shop").root, "main");
    expect(() => hosted.github.repositories.get("acme/shop")?.git("cat-file", "-e", topic)).toThrow();
    expect(await hosted.run("pr-integrity", hosted.on("workflow_dispatch"), { workspace })).toMatchObject(OWN_FAULT);
  });

  test("a later merge on the fork's branch is not taken for the trial merge", async () => {
    const { hosted, main, topic } = await forked();
    const trigger = hosted.propose(topic, "topic", FORK);
    hosted.dev.git("checkout", "--quiet", "--detach", main);
    hosted.dev.git("merge", "--quiet", "--no-ff", "--no-edit", topic);
    hosted.dev.git("push", "--quiet", hosted.github.repositories.get(FORK)?.root ?? "", "HEAD:topic");
    const later = hosted.dev.git("rev-parse", "HEAD");
    const workspace = await hosted.checkoutPrivate(later, { repository: FORK, branch: "topic" });
    expect(await hosted.run("pr-integrity", trigger, { workspace })).toMatchObject(OWN_FAULT);
  });

  test("over SSH or from a mirror, the base comes over HTTP with the token", async () => {
    const { hosted, topic, checkout } = await forked();
    for (const url of [`git@127.0.0.1:${FORK}.git`, hosted.github.repositories.get(FORK)?.root ?? ""]) {
      const workspace = await checkout("topic", { persistsCredentials: false });
      workspace.git("remote", "set-url", "origin", url);
      const env = { GIT_ALLOW_PROTOCOL: "http:file" };
      expect(await hosted.run("pr-integrity", hosted.propose(topic, "topic", FORK), { workspace, env })).toMatchObject(
        OWN_FAULT,
      );
    }
  });

  test("an origin on another server is not given the token", async () => {
    const [{ hosted, topic, checkout }, elsewhere] = [await forked(), await StandIn.start()];
    const workspace = await checkout("topic", { sparse: true, persistsCredentials: false });
    workspace.git("remote", "set-url", "origin", `${elsewhere.url}/${FORK}`);
    expect(await hosted.run("pr-integrity", hosted.propose(topic, "topic", FORK), { workspace })).toMatchObject(
      OWN_FAULT,
    );
    expect(new Set(elsewhere.gitAuthorizations)).toEqual(new Set([undefined]));
  });
});

test.each([
  ["pull_request", FORK, /require this job.*pull_request_target.*Actions policy/],
  ["pull_request", null, /require this job/],
  ["pull_request", "Acme/Shop", /Grant that under permissions/],
  ["pull_request_target", FORK, /Grant that under permissions/],
])("on %s from %s, a token that cannot write gives one warning with the mend that works", async (name, from, mend) => {
  const hosted = await Hosted.start(finished());
  hosted.github.readOnly = true;
  const trigger = hosted.propose(hosted.push(faultIn("own"), "topic").sha, "topic", from);
  expect(await hosted.run("pr-integrity", name === "pull_request" ? trigger : asTarget(hosted, trigger))).toMatchObject(
    {
      ...OWN_FAULT,
      warnings: [expect.stringMatching(mend)],
    },
  );
});

test("a checkout of an unrelated repository is compared with its own default branch", async () => {
  const hosted = await Hosted.start({ "README.md": "" });
  const other = Repo.create({ ...finished(), ...faultIn("old") });
  other.git("checkout", "--quiet", "-b", "topic");
  const head = other.commit(faultIn("own"));
  other.git("push", "--quiet", "--all", hosted.github.addRepository("acme/docs").root);
  const workspace = await hosted.checkoutPrivate(head, { repository: "acme/docs" });
  expect(await hosted.run("pr-integrity", hosted.on("workflow_dispatch"), { workspace })).toMatchObject(OWN_FAULT);
});
