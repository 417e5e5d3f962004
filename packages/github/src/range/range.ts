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

export async function rangeOf(event: Event, origin: Origin, chosenBase?: string): Promise<Range> {
  const checkedOut = requireCommit(origin.git, "HEAD");
  const since = async (target: string, head: string): Promise<Range> => ({
    base: await origin.mergeBase(target, head),
    head,
    target,
  });
  const chosen = chosenBase
    ? ((await origin.revision(chosenBase)) ?? origin.fail(`the base ${quote(chosenBase)}`))
    : undefined;

  if (event.pull_request) {
    const { head, base } = event.pull_request;
    const merged = await mergeResult(event, event.pull_request, origin, checkedOut);
    if (merged) return chosen ? since(chosen, merged.head) : merged;
    // base.sha can lag behind the branch, which would blame this pull request for others' changes.
    const target =
      chosen ?? (base.ref && (await origin.branch(base.ref))) ?? (await origin.requireCommit(base.sha, "the base"));
    return since(target, await origin.requireCommit(head.sha, "the pull request's head"));
  }

  const pushed = event.merge_group?.head_sha ?? (event.name === "push" ? realCommit(event.after) : undefined);
  const head = pushed ? await origin.requireCommit(pushed, "the head") : checkedOut;
  if (chosen) return since(chosen, head);
  // base_sha is only the entry ahead in the queue, whose faults would count as old.
  const queuedFor = event.merge_group?.base_ref?.replace(/^refs\/heads\//, "");
  if (queuedFor) return since((await origin.branch(queuedFor)) ?? origin.fail(`the branch ${queuedFor}`), head);
  const before = event.name === "push" ? realCommit(event.before) : undefined;
  const base = event.merge_group
    ? await origin.requireCommit(event.merge_group.base_sha, "the base")
    : before && (await origin.commit(before));
  if (base) return { base, head, target: base };

  const branch = event.repository?.default_branch;
  const tip = branch === undefined ? await origin.tip("HEAD") : await origin.branch(branch);
  return since(tip ?? origin.fail(`the default branch ${branch ?? ""}`.trim()), head);
}

/** The commits that an event brings, to be replayed one by one: the author's own, without GitHub's trial merge. */
export async function commitsOf(
  event: Event,
  origin: Origin,
  chosen: { base?: string; head?: string },
): Promise<Range> {
  const range = await rangeOf(event, origin, chosen.base);
  const authored = event.pull_request
    ? await origin.requireCommit(event.pull_request.head.sha, "the pull request's head")
    : range.head;
  const head = chosen.head
    ? ((await origin.revision(chosen.head)) ?? origin.fail(`the head ${quote(chosen.head)}`))
    : authored;
  return { base: await origin.mergeBase(range.target, head), head, target: range.target };
}

/** GitHub's trial merge of the pull request, whose first parent is the true base. */
async function mergeResult(
  event: Event,
  { number, head }: PullRequest,
  origin: Origin,
  checkedOut: string,
): Promise<Range | undefined> {
  const asMerge = async (commit: string | undefined): Promise<Range | undefined> => {
    const [first, second] = commit === undefined ? [] : parentsOf(origin.git, commit);
    if (commit === undefined || first === undefined || second !== head.sha) return undefined;
    const base = await origin.requireCommit(first, "the base");
    return { base, head: commit, target: base };
  };
  // Under pull_request_target the checkout holds none of the pull request; its commits are fetched as data.
  return event.name === "pull_request_target"
    ? asMerge(await origin.tip(`refs/pull/${number}/merge`))
    : asMerge(checkedOut);
}
