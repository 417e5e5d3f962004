import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Incoming } from "../engine/run-on-merge.js";
import { UserError } from "../support/errors.js";
import { lazy } from "../support/memo.js";
import type { Git } from "../tree/git/git.js";
import { incomingSides, type Side } from "../tree/git/lineage.js";
import { startOperationOf } from "../tree/git/operation.js";
import { findCommit } from "../tree/git/revisions.js";
import { emptyTree } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import type { Repository } from "./repository.js";

export interface StagedTrees {
  /** The index. */
  readonly head: Tree;
  /** HEAD, or an empty tree before the first commit. */
  readonly base: Tree;
  readonly baseCommit: string | undefined;
  /** True for a merge, an amend or the like. */
  readonly hasOtherSides: boolean;
  readonly otherSides: () => Promise<readonly Incoming[]>;
}

/** Git takes an index that is not there for an empty one, and then nothing would be checked. */
function requireIndex(git: Git, base: Tree): void {
  const index = resolve(git.folder, git.ask(["rev-parse", "--git-path", "index"]) ?? "");
  if (!existsSync(index) && (base.source.entries.size > 0 || process.env.GIT_INDEX_FILE))
    throw new UserError(
      `git's index ${index} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`,
    );
}

export async function stagedTrees(repository: Repository, isAmending: boolean): Promise<StagedTrees> {
  const { git, gitFolder } = repository.requireCheckout();
  const asked = startOperationOf(git, gitFolder);
  // The listing does not wait to hear that HEAD exists.
  const lastCommit = repository.commitTree("HEAD").catch(async (error: unknown) => {
    if ((await asked).head === undefined) return emptyTree;
    throw error;
  });
  const [head, base, operation] = await Promise.all([repository.indexTree(lastCommit), lastCommit, asked]);
  if (head.source.entries.size === 0) requireIndex(git, base);

  // An amended commit replaces HEAD, so what is right after HEAD's parent is right too. A merge owes more than that.
  const replacedParent = isAmending && findCommit(git, "HEAD^2") === undefined ? findCommit(git, "HEAD^") : undefined;
  const sides = [
    ...incomingSides(git, operation),
    ...(replacedParent ? [{ commit: replacedParent, fork: undefined }] : []),
  ];
  return { head, base, baseCommit: operation.head, ...treesOfSides(repository, sides) };
}

export function treesOfSides(
  repository: Repository,
  sides: readonly Side[],
): Pick<StagedTrees, "hasOtherSides" | "otherSides"> {
  const otherSides = lazy(() =>
    Promise.all(
      sides.map(async ({ commit, fork }) => ({
        tree: await repository.commitTree(commit),
        start: fork === undefined ? undefined : await repository.commitTree(fork),
      })),
    ),
  );
  return { hasOtherSides: sides.length > 0, otherSides };
}
