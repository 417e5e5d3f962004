import type { RepositoryName } from "../server.js";
import { type Client, retrying } from "./client.js";
import { statusOf } from "./failures.js";

/** GitHub's limit on a comment or issue is 65,536 characters; this leaves room for a marker. */
export const MAX_BODY_BYTES = 65_000;

export interface StickyComment {
  readonly pullRequest: number;
  readonly marker: string;
  readonly body: string;
  /** Whether to write, given the body of our comment after its marker, or undefined where there is none. */
  readonly shouldWrite: (shown: string | undefined) => Promise<boolean>;
}

/** Those that start with the marker and are the token's own. A quote of ours has the marker too, but fails either test. */
export async function oursAmong<Post extends { body?: string | null; user: { login: string } | null }>(
  client: Client,
  posts: readonly Post[],
  marker: string,
): Promise<Post[]> {
  const marked = posts.filter((post) => post.body?.startsWith(marker));
  if (marked.length === 0) return [];
  const isOwn = await client.identity();
  return marked.filter((post) => isOwn(post.user?.login));
}

/** Keeps one comment of ours on a pull request. */
export async function keepComment(
  client: Client,
  repository: RepositoryName,
  { pullRequest, marker, body, shouldWrite }: StickyComment,
): Promise<void> {
  const { issues } = client.octokit.rest;
  const thread = { ...repository, issue_number: pullRequest };
  const text = `${marker}\n${body}`;
  // Each attempt lists again, since a create that answered 502 may have taken effect.
  await retrying(async () => {
    const [ours] = await oursAmong(
      client,
      await client.octokit.paginate(issues.listComments, { ...thread, per_page: 100 }),
      marker,
    );
    if (ours?.body === text) return;
    try {
      if (ours) {
        if (await shouldWrite(ours.body?.slice(marker.length).trimStart() ?? ""))
          await issues.updateComment({ ...repository, comment_id: ours.id, body: text });
        return;
      }
    } catch (error) {
      // Someone deleted it in the meantime.
      if (statusOf(error) !== 404) throw error;
    }
    if (await shouldWrite(undefined)) await issues.createComment({ ...thread, body: text });
  });
}
