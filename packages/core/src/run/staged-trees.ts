import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../support/errors.js";
import { incomingCommits } from "../tree/git/commits.js";
import type { Git } from "../tree/git/git.js";
import { findCommit } from "../tree/git/revisions.js";
import { emptyTree } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import type { Repository } from "./repository.js";

export interface StagedTrees {
  /** The index. */
  readonly head: Tree;
  /** HEAD, or an empty tree before the first commit. */
  readonly base: Tree;
  /** The other side of a merge or the like. */
  readonly incoming: readonly Tree[];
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
  // Asking whether HEAD exists would cost every commit a process, so it is asked only after a failure.
  const lastCommit = repository.commitTree("HEAD").catch((error: unknown) => {
    if (findCommit(git, "HEAD") === undefined) return emptyTree;
    throw error;
  });
  // An amended commit replaces HEAD, so what is right after HEAD's parent is right too.
  const replacedParent = isAmending ? findCommit(git, "HEAD^") : undefined;
  const others = [...incomingCommits(git, gitFolder), ...(replacedParent ? [replacedParent] : [])].map((id) =>
    repository.commitTree(id),
  );
  const [head, base, ...incoming] = await Promise.all([repository.indexTree(lastCommit), lastCommit, ...others]);
  if (head.source.entries.size === 0) requireIndex(git, base);
  return { head, base, incoming };
}
