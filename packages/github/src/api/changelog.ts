import { changelogPaths, releasesIn } from "@pmf/core/checks/clients/claude/changelog";
import type { Config } from "@pmf/core/engine/config";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes } from "@pmf/core/parse/json-document";
import type { SourceFile } from "@pmf/core/parse/source-file";
import type { Writes } from "@pmf/core/run/project-files";
import { messageOf, UserError } from "@pmf/core/support/errors";
import { asText, type JsonObject, valueAt } from "@pmf/core/support/values";
import { findToken } from "../look-up/token.js";
import { serverFrom } from "../server.js";
import { Client } from "./client.js";

const CHANGELOG = { owner: "anthropics", repo: "claude-code", path: "CHANGELOG.md" };

/** The text of Claude Code's changelog, which only github.com has. The repository is public, so a token only raises the rate limit. */
async function downloadChangelog(env: NodeJS.ProcessEnv): Promise<string> {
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

/** The copy and the file beside it, as they should be now. `read` gives a file of the repository. */
export async function freshChangelog(
  env: NodeJS.ProcessEnv,
  config: Config,
  read: (path: string) => SourceFile | undefined,
): Promise<{ writes: Writes; meta: JsonObject; summary: string }> {
  const paths = changelogPaths(config);
  const text = await downloadChangelog(env);
  const [latest] = releasesIn(text);
  if (!latest)
    throw new UserError("what was downloaded has no release headings. The old copy is unchanged; try again later.");
  const old = read(paths.meta);
  const meta = {
    ...(old && parseJson(old).data),
    fetchedAt: timestamp(Date.now()),
    latestVersion: latest.version,
    source: `${CHANGELOG.owner}/${CHANGELOG.repo}`,
  };
  const writes = new Map([
    [paths.copy, Buffer.from(text)],
    [paths.meta, jsonBytes(meta)],
  ]);
  return { writes, meta, summary: `Wrote ${paths.copy}, up to Claude Code ${latest.version}.` };
}

/** Where the environment names another host, its token is that host's. */
function isForGitHubCom(env: NodeJS.ProcessEnv): boolean {
  return [env.GITHUB_SERVER_URL, env.GITHUB_API_URL, env.GITHUB_GRAPHQL_URL, env.GH_HOST].every(
    (address) => !address || /^(?:https:\/\/)?(?:api\.)?github\.com(?:\/|$)/i.test(address),
  );
}
