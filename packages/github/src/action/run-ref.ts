import { requireCommit, shortId } from "@pmf/core/tree/git/revisions";
import type { Step } from "./step.js";

/** What a scheduled action is looking at. */
export type RunRef =
  | {
      readonly is: "ref";
      /** Absent for a tag or a pull request. */
      readonly branch: string | undefined;
      /** The name of the branch or other ref, unless it is the default branch. */
      readonly aside: string | undefined;
    }
  /** A commit that speaks for no ref of this repository, and so has no ledgers and no issue. */
  | { readonly is: "stray"; readonly reason: string };

export async function runRefOf(step: Step): Promise<RunRef> {
  const { event, env } = step;
  const remote = step.remote();
  const checkedOutRef = remote.git.ask(["symbolic-ref", "--quiet", "HEAD"]);
  const ref = checkedOutRef ?? env.GITHUB_REF ?? "";
  const branch = branchOf(ref);
  const head = requireCommit(remote.git, "HEAD");
  const isEventCommit = head === (env.GITHUB_SHA ?? head);
  const isOffTip = async (): Promise<boolean> => branch !== undefined && head !== (await remote.existingBranch(branch));

  if (remote.otherOrigin && !isEventCommit) return { is: "stray", reason: "the checkout is of another repository" };
  // GITHUB_REF names what started the run, whatever `ref:` has checked out.
  if (checkedOutRef === undefined && !isEventCommit && (await isOffTip()))
    return { is: "stray", reason: `the checked-out commit ${shortId(head)} is not the tip of ${branch ?? ref}` };
  if (step.isRerun && isEventCommit && (await isOffTip()))
    return { is: "stray", reason: `${branch ?? ref} has moved since this job first ran. Start a new run` };

  // A schedule's payload may name no repository, but it always runs on the default branch.
  const defaultBranch =
    event.repository?.default_branch ??
    (event.name === "schedule" ? branchOf(env.GITHUB_REF ?? "") : await remote.defaultBranch());
  const isDefault = ref === "" || (branch !== undefined && branch === defaultBranch);
  return { is: "ref", branch, aside: isDefault ? undefined : (branch ?? ref) };
}

function branchOf(ref: string): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref)?.[1];
}
