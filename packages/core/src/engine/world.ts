import type { PullRequests } from "./pull-requests.js";

/** All that a rule may know beyond its tree. */
export interface World {
  readonly now: number;
  readonly pullRequests: PullRequests;
  /** Absent outside git. */
  readonly history?: History;
}

export interface History {
  /** Which of these ids name nothing. Undefined in a shallow clone, which cannot tell. */
  readonly absentCommits: (ids: readonly string[]) => ReadonlySet<string> | undefined;
}
