import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Git } from "./git.js";
import { findCommit, findMergeBase, parentsOf } from "./revisions.js";

/** The ids in a file such as MERGE_HEAD, which is there only while that operation is under way. */
export function idsIn(gitFolder: string, name: string): string[] {
  return existsSync(join(gitFolder, name))
    ? readFileSync(join(gitFolder, name), "utf8").split("\n").filter(Boolean)
    : [];
}

/** The commits that a message says it reverts, as git and GitHub word it. Undefined for one that cannot be found. */
export function revertedBy(git: Git, message: string): (string | undefined)[] {
  const named = [...message.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([, id = ""]) =>
    findCommit(git, id),
  );
  return named.length === 0 && /^Revert "|^Reverts \S*#\d/m.test(message) ? [undefined] : named;
}

export function revertedBetween(git: Git, base: string, head: string): (string | undefined)[] {
  const messages = git.ask(["log", "-z", "--format=%B", "-i", "--grep=revert", head, `^${base}`, "--"]) ?? "";
  return messages.split("\0").flatMap((message) => revertedBy(git, message));
}

/** The sides that a commit joins, or that the index is about to join where there is no commit yet. */
export function mergedSides(
  git: Git,
  gitFolder: string,
  commit: string | undefined,
): { commit: string; fork: string }[] {
  const [picked] = commit === undefined ? idsIn(gitFolder, "CHERRY_PICK_HEAD") : [];
  if (picked !== undefined) {
    const fork = findCommit(git, `${picked}^`);
    return fork === undefined ? [] : ["HEAD", picked].map((side) => ({ commit: side, fork }));
  }
  const [first = "", ...others] =
    commit === undefined ? ["HEAD", ...idsIn(gitFolder, "MERGE_HEAD")] : parentsOf(git, commit);
  return others.flatMap((other) => {
    const fork = findMergeBase(git, first, other);
    return fork === undefined ? [] : [first, other].map((side) => ({ commit: side, fork }));
  });
}
