import type { Git } from "./git.js";
import type { Operation } from "./operation.js";
import { findCommit, findMergeBase, parentsOf } from "./revisions.js";

/** A commit whose work another takes over. */
export interface Side {
  readonly commit: string;
  /** Where that work began, unless the clone cannot tell. */
  readonly fork: string | undefined;
}

/** What the next commit takes its content from, besides HEAD. A revert takes it from before the reverted commit. */
export function incomingSides(git: Git, { merged, squashed, edited, picked = edited, reverted }: Operation): Side[] {
  const restored = reverted && findCommit(git, `${reverted}^`);
  return [
    ...[...merged, ...(squashed && findCommit(git, squashed) ? [squashed] : [])].map((commit) => ({
      commit,
      fork: findMergeBase(git, "HEAD", commit),
    })),
    ...(picked ? [{ commit: picked, fork: findCommit(git, `${picked}^`) }] : []),
    ...(restored ? [{ commit: restored, fork: reverted }] : []),
  ];
}

/** The sides that a commit joins, or that the index is about to join, each with the commit at which it left the other. */
export function mergedSides(git: Git, joining: string | Operation): { commit: string; fork: string }[] {
  const [first = "HEAD", ...others] = typeof joining === "string" ? parentsOf(git, joining) : [];
  const sides =
    typeof joining === "string"
      ? others.map((commit) => ({ commit, fork: findMergeBase(git, first, commit) }))
      : incomingSides(git, { ...joining, edited: undefined, reverted: undefined });
  return sides.flatMap(({ commit, fork }) =>
    fork === undefined ? [] : [first, commit].map((side) => ({ commit: side, fork })),
  );
}
