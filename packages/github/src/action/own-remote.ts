import type { Git } from "@pmf/core/tree/git/git";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { type Event, isFromFork } from "../range/event.js";
import { isSameRepository, repositoryAt, type RepositoryName, type Server } from "../server.js";

/** The remote that stands for the workflow's repository where origin does not. */
export const OWN_REMOTE = "pmf-base";

export interface Workflow {
  readonly server: Server;
  readonly name: RepositoryName;
  readonly event: Event;
  /** What actions/checkout checks out by default. */
  readonly eventCommit: string | undefined;
}

/** Whether the checkout's origin is the workflow's repository. `repository:` can make it a fork. */
export function isOriginOwn(git: Git, { server, name, event, eventCommit }: Workflow): boolean {
  const url = git.ask(["config", "remote.origin.url"]);
  if (url === undefined) return false;
  const named = repositoryAt(url, server);
  if (named) return isSameRepository(named, name);
  // A mirror or an SSH alias tells nothing, so it is trusted unless it may be the fork's.
  return !isFromFork(event, name) || findCommit(git, "HEAD") === eventCommit;
}

/** In a partial clone this remote must promise objects too, or git would expect those that the clone left out. */
export function ownRemoteSettings(git: Git, url: string): Record<string, string> {
  const filter = git.ask(["config", "remote.origin.partialCloneFilter"]);
  return {
    [`remote.${OWN_REMOTE}.url`]: url,
    ...(filter && { [`remote.${OWN_REMOTE}.promisor`]: "true", [`remote.${OWN_REMOTE}.partialCloneFilter`]: filter }),
  };
}
