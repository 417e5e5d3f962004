import { quote } from "@pmf/core/support/words";
import { isShallow, parentsOf, requireCommit } from "@pmf/core/tree/git/revisions";
import { type Event, realCommit } from "./event.js";
import type { Remote } from "./remote.js";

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

export async function rangeOf(event: Event, own: Remote, chosenBase?: string): Promise<Range> {
  const checkedOut = requireCommit(own.git, "HEAD");
  const remote = await remoteOfBase(event, own, checkedOut);
  const since = async (target: string, head: string): Promise<Range> => ({
    base: await remote.requireMergeBase(target, head),
    head,
    target,
  });
  const chosen = chosenBase
    ? ((await remote.revision(chosenBase)) ?? remote.fail(`the base ${quote(chosenBase)}`))
    : undefined;

  if (event.pull_request) {
    const { head, base } = event.pull_request;
    const merged = await mergeResult(event, event.pull_request, remote, checkedOut);
    if (merged) return chosen ? since(chosen, merged.head) : merged;
    // base.sha can lag behind the branch, which would blame this pull request for others' changes.
    const target =
      chosen ?? (base.ref && (await remote.branch(base.ref))) ?? (await remote.requireCommit(base.sha, "the base"));
    return since(target, await remote.requireCommit(head.sha, "the pull request's head"));
  }

  const pushed = event.merge_group?.head_sha ?? (event.name === "push" ? realCommit(event.after) : undefined);
  const head = pushed ? await remote.requireCommit(pushed, "the head") : checkedOut;
  if (chosen) return since(chosen, head);
  // base_sha is only the entry ahead in the queue, whose faults would count as old.
  const queuedFor = event.merge_group?.base_ref?.replace(/^refs\/heads\//, "");
  if (queuedFor) return since((await remote.branch(queuedFor)) ?? remote.fail(`the branch ${queuedFor}`), head);
  const before = event.name === "push" ? realCommit(event.before) : undefined;
  const base = event.merge_group
    ? await remote.requireCommit(event.merge_group.base_sha, "the base")
    : before && (await remote.commit(before));
  if (base) return { base, head, target: base };
  return since(await defaultTip(event, remote), head);
}

async function defaultTip({ repository }: Event, remote: Remote): Promise<string> {
  const branch = repository?.default_branch;
  const tip = branch === undefined ? await remote.tip("HEAD") : await remote.branch(branch);
  return tip ?? remote.fail(`the default branch ${branch ?? ""}`.trim());
}

/** The workflow's own repository, unless the event names no commits and the checkout shares no history with it. */
async function remoteOfBase(event: Event, own: Remote, checkedOut: string): Promise<Remote> {
  if (!own.otherOrigin || event.pull_request || event.merge_group || event.name === "push") return own;
  const shared = await own.mergeBase(await defaultTip(event, own), checkedOut);
  return shared === undefined && !isShallow(own.git) ? own.otherOrigin : own;
}

/** The commits that an event brings, to be replayed one by one: the author's own, without GitHub's trial merge. */
export async function commitsOf(
  event: Event,
  remote: Remote,
  chosen: { base?: string; head?: string },
): Promise<Range> {
  const range = await rangeOf(event, remote, chosen.base);
  const authored = event.pull_request
    ? await remote.requireCommit(event.pull_request.head.sha, "the pull request's head")
    : range.head;
  const origin = remote.otherOrigin ?? remote;
  const head = chosen.head
    ? ((await origin.revision(chosen.head)) ?? origin.fail(`the head ${quote(chosen.head)}`))
    : authored;
  return { base: await remote.requireMergeBase(range.target, head), head, target: range.target };
}

/** GitHub's trial merge of the pull request, whose first parent is the true base. */
async function mergeResult(
  event: Event,
  { number, head }: PullRequest,
  remote: Remote,
  checkedOut: string,
): Promise<Range | undefined> {
  const asMerge = async (commit: string | undefined): Promise<Range | undefined> => {
    const [first, second] = commit === undefined ? [] : parentsOf(remote.git, commit);
    if (commit === undefined || first === undefined || second !== head.sha) return undefined;
    const base = await remote.requireCommit(first, "the base");
    return { base, head: commit, target: base };
  };
  // Under pull_request_target the checkout holds none of the pull request; its commits are fetched as data.
  if (event.name === "pull_request_target") return asMerge(await remote.tip(`refs/pull/${number}/merge`));
  // The author's branch may have moved on to a merge of its own.
  const isAuthors = remote.git.ask(["symbolic-ref", "--quiet", "HEAD"]) === `refs/heads/${head.ref ?? ""}`;
  return isAuthors ? undefined : asMerge(checkedOut);
}
