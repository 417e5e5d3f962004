import { feature, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { refusal } from "../support/github/rest.js";
import { StandIn } from "../support/github/stand-in.js";
import { type Reply, TOKEN } from "../support/github/state.js";
import { Repo } from "../support/repo.js";

async function citing(body: (url: string) => string, numbers = [1, 2]) {
  const github = await StandIn.start();
  github.pullRequests["acme/shop"] = numbers;
  const repo = Repo.create(study(body(github.url)));
  repo.env = { ...github.env, GH_TOKEN: TOKEN };
  return { github, repo };
}

async function citations(repo: Repo) {
  const { findings, rules } = await repo.pmfJson("check");
  const { checked, skipped, reasons } = rules.find(({ code }: { code: string }) => code === "BROKEN_PR_CITATION");
  return {
    broken: findings.map(({ message }: { message: string }) => /#\d+/.exec(message)?.[0]),
    checked,
    skipped,
    reason: reasons[0]?.reason,
  };
}

describe("with a token", () => {
  test("one alias that is not found is missing, and the batch's others exist", async () => {
    const { repo } = await citing(() => "PR #1, PR #3, PR #2\nPR #99999999999");
    expect(await citations(repo)).toMatchObject({ broken: ["#3", "#99999999999"], checked: 4, skipped: 0 });
  });

  test("2,000 numbers take 20 requests, and none once they are known to exist", async () => {
    const numbers = Array.from({ length: 2000 }, (_, n) => n + 1);
    const { github, repo } = await citing(() => numbers.map((number) => `PR #${number}`).join("\n"), numbers);
    for (let run = 0; run < 2; run++) expect(await citations(repo)).toMatchObject({ broken: [], checked: 2000 });
    expect(github.requests).toHaveLength(20);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  test("a missing number is asked for again", async () => {
    const { github, repo } = await citing(() => "PR #3");
    expect((await citations(repo)).broken).toEqual(["#3"]);
    github.pullRequests["acme/shop"]?.push(3);
    expect((await citations(repo)).broken).toEqual([]);
  });

  test.each<[string, Reply]>([
    ["a server fault", refusal(502, "Bad Gateway")],
    ["a refusal", refusal(403, "Resource not accessible by integration")],
    [
      "a long rate limit",
      {
        status: 200,
        body: { errors: [{ type: "RATE_LIMITED", message: "limit" }] },
        headers: { "retry-after": "3000" },
      },
    ],
    [
      "another error on the alias",
      {
        status: 200,
        body: {
          data: { repository: { pr3: null } },
          errors: [{ type: "FORBIDDEN", message: "no", path: ["repository", "pr3"] }],
        },
      },
    ],
    ["an answer that is not GraphQL", { status: 200, body: Buffer.from("<html>") }],
  ])("%s is a visible skip", async (_name, reply) => {
    const { github, repo } = await citing(() => "PR #3");
    github.faults.push({ on: /graphql/, reply });
    expect(await citations(repo)).toMatchObject({
      broken: [],
      skipped: 1,
      reason: expect.stringContaining("the look-up failed"),
    });
  });

  test("a short GraphQL rate limit is waited out", async () => {
    const { github, repo } = await citing(() => "PR #3");
    github.faults.push({
      on: /graphql/,
      times: 1,
      reply: {
        status: 200,
        body: { errors: [{ type: "RATE_LIMITED", message: "limit" }] },
        headers: { "retry-after": "0" },
      },
    });
    expect((await citations(repo)).broken).toEqual(["#3"]);
  });

  test("a repository that the token cannot see is unknown, and one that it can is asked", async () => {
    const { github, repo } = await citing(
      (url) => `${url}/acme/secret/pull/5 ${url}/acme/site/pull/1 https://example.com/acme/shop/pull/9`,
    );
    github.pullRequests["acme/site"] = [8];
    repo.write(feature({ phases: { merge: { pr_number: 8, pr_repo: "site" } } }));
    expect(await citations(repo)).toEqual({
      broken: ["#1"],
      checked: 1,
      skipped: 2,
      reason: "the look-up failed: the token cannot see acme/secret",
    });
  });

  test("our repository is the configured one, else the environment's, else upstream, else origin", async () => {
    const { github, repo } = await citing(() => "PR #1 PR #2 PR #3 PR #4", [1, 3, 4]);
    Object.assign(github.pullRequests, {
      "acme/configured": [2, 3, 4],
      "acme/upstream": [1, 2, 4],
      "me/fork": [1, 2, 3],
    });
    repo.git("remote", "add", "origin", "git@127.0.0.1:me/fork.git");
    repo.git("remote", "add", "upstream", `${github.url}/acme/upstream`);
    const steps = [
      () => repo.write({ ".pmf.yml": "repository: acme/configured" }),
      () => repo.write({ ".pmf.yml": null }),
      () => (repo.env.GITHUB_REPOSITORY = undefined),
      () => repo.git("remote", "remove", "upstream"),
    ];
    for (const [n, step] of steps.entries()) {
      step();
      expect((await citations(repo)).broken).toEqual([`#${n + 1}`]);
    }
  });

  test("--offline asks nothing", async () => {
    const { github, repo } = await citing(() => "PR #3");
    expect((await repo.pmf("check", "--offline")).stdout).toContain("1 × offline");
    expect(github.requests).toEqual([]);
  });
});

test("without a token git lists the pull refs, and an empty list is unknown", async () => {
  const { github, repo } = await citing(() => "PR #1 PR #3");
  repo.env = { ...github.env, GITHUB_REPOSITORY: undefined };
  repo.git("remote", "add", "origin", github.origin.root);
  expect(await citations(repo)).toMatchObject({
    broken: [],
    skipped: 2,
    reason: expect.stringContaining("lists no pull requests"),
  });
  repo.git("push", "--quiet", "origin", "HEAD:refs/pull/1/head");
  expect(await citations(repo)).toMatchObject({ broken: ["#3"], checked: 2 });
  expect(github.requests).toEqual([]);
});
