import { requireCommit, requireMergeBase } from "@pmf/core/git/revisions";
import type { Trees } from "@pmf/core/run/check";
import type { Repository } from "@pmf/core/run/repository";
import { UserError } from "@pmf/core/support/errors";
import type { CheckFlags } from "./flags.js";

/** The layer and the trees that the flags ask for. */
export async function chooseTrees(repository: Repository, flags: CheckFlags): Promise<Trees> {
  if (flags.base === undefined) {
    if (flags.head !== undefined || flags.configFrom === "base")
      throw new UserError("--head and --config-from need a second tree. Add --base REF.");
    return { layer: "cycle", head: await repository.workingTree() };
  }
  const { git } = repository;
  const [head, base] = await Promise.all([
    flags.head === undefined ? repository.workingTree() : repository.commitTree(requireCommit(git, flags.head)),
    repository.commitTree(requireMergeBase(git, flags.base, flags.head ?? "HEAD")),
  ]);
  return { layer: "pr", head, base, configTree: flags.configFrom === "base" ? base : head };
}
