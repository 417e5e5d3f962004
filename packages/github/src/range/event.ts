import { readFileSync } from "node:fs";
import { explainIssues } from "@pmf/core/parse/schema-issues";
import { messageOf, UserError } from "@pmf/core/support/errors";
import { isCommitId } from "@pmf/core/tree/git/revisions";
import * as z from "zod/mini";
import { isSameRepository, readRepositoryName, type RepositoryName } from "../server.js";

const commitId = z.string().check(z.refine(isCommitId, "must be a commit id"));

const payloadSchema = z.object({
  pull_request: z.optional(
    z.object({
      number: z.number(),
      head: z.object({
        sha: commitId,
        ref: z.optional(z.string()),
        // null once the fork is deleted.
        repo: z.nullish(z.object({ full_name: z.optional(z.string()) })),
      }),
      base: z.object({ sha: commitId, ref: z.optional(z.string()) }),
    }),
  ),
  merge_group: z.optional(z.object({ base_sha: commitId, base_ref: z.optional(z.string()), head_sha: commitId })),
  before: z.optional(commitId),
  after: z.optional(commitId),
  repository: z.optional(z.object({ default_branch: z.optional(z.string()) })),
});

/** What started the workflow. */
export interface Event extends z.output<typeof payloadSchema> {
  readonly name: string;
}

export function readEvent(env: NodeJS.ProcessEnv): Event {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH: path } = env;
  let payload: unknown = {};
  try {
    if (path) payload = JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new UserError(`the event file ${path ?? ""} cannot be read: ${messageOf(error)}. Check GITHUB_EVENT_PATH.`);
  }
  const parsed = payloadSchema.safeParse(payload);
  if (parsed.success) return { ...parsed.data, name };
  throw new UserError(
    `in the event file, ${explainIssues(parsed.error.issues, payload)[0]?.message ?? ""}. Check GITHUB_EVENT_PATH.`,
  );
}

/** A push gives zeros for a branch that it creates or deletes. */
export function realCommit(id: string | undefined): string | undefined {
  return id === undefined || /^0+$/.test(id) ? undefined : id;
}

/** The commit on which GitHub looks for this event's status. */
export function statusCommit(event: Event): string | undefined {
  return event.pull_request?.head.sha ?? event.merge_group?.head_sha;
}

export function isFromFork({ pull_request }: Event, own: RepositoryName): boolean {
  const repo = pull_request?.head.repo;
  return repo !== undefined && !isSameRepository(readRepositoryName(repo?.full_name), own);
}
