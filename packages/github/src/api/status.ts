import { plain } from "@pmf/core/report/escape";
import { clip } from "@pmf/core/support/words";
import type { RepositoryName } from "../server.js";
import { type Client, retrying } from "./client.js";

export interface Status {
  readonly sha: string;
  readonly context: string;
  readonly state: "success" | "failure" | "error";
  readonly description: string;
  readonly url?: string;
}

export async function postStatus(
  client: Client,
  repository: RepositoryName,
  { url, ...status }: Status,
): Promise<void> {
  // GitHub refuses a longer description, and any character of four bytes.
  const description = clip(plain(status.description).replace(/[\u{10000}-\u{10ffff}]/gu, "?"), 140);
  await retrying(() =>
    client.octokit.rest.repos.createCommitStatus({ ...repository, ...status, description, target_url: url }),
  );
}
