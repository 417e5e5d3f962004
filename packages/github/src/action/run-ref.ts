import type { Step } from "./step.js";

/** What a scheduled action is looking at. */
export interface RunRef {
  /** Absent for a tag or a pull request. */
  readonly branch: string | undefined;
  /** The name of the branch or other ref, unless it is the default branch. */
  readonly aside: string | undefined;
}

export async function runRefOf(step: Step): Promise<RunRef> {
  const { event, env } = step;
  const ref = step.repository().git.ask(["symbolic-ref", "--quiet", "HEAD"]) ?? env.GITHUB_REF ?? "";
  const branch = branchOf(ref);
  // A schedule's payload may name no repository, but it always runs on the default branch.
  const defaultBranch =
    event.repository?.default_branch ??
    (event.name === "schedule" ? branchOf(env.GITHUB_REF ?? "") : await step.remote().defaultBranch());
  const isDefault = ref === "" || (branch !== undefined && branch === defaultBranch);
  return { branch, aside: isDefault ? undefined : (branch ?? ref) };
}

function branchOf(ref: string): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref)?.[1];
}
