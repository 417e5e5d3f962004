import { quote } from "@pmf/core/support/words";
import { parentsOf, requireCommit } from "@pmf/core/tree/git/revisions";
import { type Event, realCommit } from "./event.js";
import type { Origin } from "./origin.js";

export const WHOLE_TREE_NOTE = "The base is the head itself, so the whole tree was judged.";

/** The two commits that an event asks pmf to compare. */
export interface Range {
  /** The same as `head` when there is nothing to compare. */
  readonly base: string;
  readonly head: string;
  /** The tip of the branch that the change is for, whose configuration can be trusted. A merge base may be older. */
  readonly target: string;
}

type PullRequest = NonNullable<Event["pull_request"]>;

export function rangeOf(event: Event, origin: Origin, chosenBase?: string): Range {
  const checkedOut = requireCommit(origin.git, "HEAD");
  const since = (target: string, head: string): Range => ({ base: origin.mergeBase(target, head), head, target });
  const chosen = chosenBase ? (origin.revision(chosenBase) ?? origin.fail(`the base ${quote(chosenBase)}`)) : undefined;

  if (event.pull_request) {
    const { head, base } = event.pull_request;
    const merged = mergeResult(event, event.pull_request, origin, checkedOut);
    if (merged) return chosen ? since(chosen, merged.head) : merged;
    // base.sha can lag behind the branch, which would blame this pull request for others' changes.
    const target = chosen ?? (base.ref && origin.branch(base.ref)) ?? origin.requireCommit(base.sha, "the base");
    return since(target, origin.requireCommit(head.sha, "the pull request's head"));
  }

  const pushed = event.merge_group?.head_sha ?? (event.name === "push" ? realCommit(event.after) : undefined);
  const head = pushed ? origin.requireCommit(pushed, "the head") : checkedOut;
  if (chosen) return since(chosen, head);
  const before = event.name === "push" ? realCommit(event.before) : undefined;
  const base = event.merge_group
    ? origin.requireCommit(event.merge_group.base_sha, "the base")
    : before && origin.commit(before);
  if (base) return { base, head, target: base };

  const branch = event.repository?.default_branch;
  const tip = branch === undefined ? origin.tip("HEAD") : origin.branch(branch);
  return since(tip ?? origin.fail(`the default branch ${branch ?? ""}`.trim()), head);
}

/** The commits that an event brings, to be replayed one by one: the author's own, without GitHub's trial merge. */
export function commitsOf(event: Event, origin: Origin, chosen: { base?: string; head?: string }): Range {
  const range = rangeOf(event, origin, chosen.base);
  const authored = event.pull_request
    ? origin.requireCommit(event.pull_request.head.sha, "the pull request's head")
    : range.head;
  const head = chosen.head ? (origin.revision(chosen.head) ?? origin.fail(`the head ${quote(chosen.head)}`)) : authored;
  return { base: origin.mergeBase(range.target, head), head, target: range.target };
}

/** GitHub's trial merge of the pull request, whose first parent is the true base. */
function mergeResult(
  event: Event,
  { number, head }: PullRequest,
  origin: Origin,
  checkedOut: string,
): Range | undefined {
  const asMerge = (commit: string | undefined): Range | undefined => {
    const [first, second] = commit === undefined ? [] : parentsOf(origin.git, commit);
    if (commit === undefined || first === undefined || second !== head.sha) return undefined;
    const base = origin.requireCommit(first, "the base");
    return { base, head: commit, target: base };
  };
  // Under pull_request_target the checkout holds none of the pull request; its commits are fetched as data.
  return event.name === "pull_request_target" ? asMerge(origin.tip(`refs/pull/${number}/merge`)) : asMerge(checkedOut);
}
