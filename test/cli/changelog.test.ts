import { finished } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { StandIn } from "../support/github/stand-in.js";
import { Repo } from "../support/repo.js";

test("pmf changelog asks no Enterprise Server, and keeps that server's token from github.com", async () => {
  const [enterprise, gitHubCom] = [await StandIn.start(), await StandIn.start()];
  gitHubCom.changelog = "## 2.1.3\n";
  const repo = Repo.create(finished());
  for (const env of [enterprise.env, { GH_HOST: "git.example.com" }, {}]) {
    repo.env = { ...env, GH_TOKEN: "secret", PMF_CHANGELOG_API_URL: gitHubCom.env.GITHUB_API_URL };
    expect(await repo.pmf("changelog")).toMatchObject({ code: 0 });
  }
  expect([enterprise.requests, gitHubCom.authorizations]).toEqual([[], [undefined, undefined, "token secret"]]);
});
