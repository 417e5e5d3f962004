import { messageOf, UserError } from "@pmf/core/support/errors";
import { asText, valueAt } from "@pmf/core/support/values";
import { findToken } from "../look-up/token.js";
import { serverFrom } from "../server.js";
import { Client } from "./client.js";

export const CHANGELOG = { owner: "anthropics", repo: "claude-code", path: "CHANGELOG.md" };

/** The text of Claude Code's changelog, which only github.com has. The repository is public, so a token only raises the rate limit. */
export async function downloadChangelog(env: NodeJS.ProcessEnv): Promise<string> {
  const gitHubCom = serverFrom({});
  const server = { ...gitHubCom, apiUrl: env.PMF_CHANGELOG_API_URL?.replace(/\/$/, "") || gitHubCom.apiUrl };
  const token = isForGitHubCom(env) ? findToken(env, gitHubCom) : undefined;
  try {
    const { data } = await new Client(token, server).octokit.rest.repos.getContent({
      ...CHANGELOG,
      mediaType: { format: "raw" },
    });
    const body: unknown = data;
    if (body instanceof ArrayBuffer) return Buffer.from(body).toString();
    // A proxy may drop the request for raw text.
    return typeof body === "string" ? body : Buffer.from(asText(valueAt(body, ["content"])) ?? "", "base64").toString();
  } catch (error) {
    throw new UserError(
      `the changelog could not be downloaded from ${server.apiUrl} (${messageOf(error)}). The old copy is unchanged; try again later.`,
    );
  }
}

/** Where the environment names another host, its token is that host's. */
function isForGitHubCom(env: NodeJS.ProcessEnv): boolean {
  return [env.GITHUB_SERVER_URL, env.GITHUB_API_URL, env.GITHUB_GRAPHQL_URL, env.GH_HOST].every(
    (address) => !address || /^(?:https:\/\/)?(?:api\.)?github\.com(?:\/|$)/i.test(address),
  );
}
