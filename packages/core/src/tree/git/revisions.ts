import { UserError } from "../../support/errors.js";
import { quote } from "../../support/words.js";
import type { Git, GitOptions } from "./git.js";
import { idLines, NO_FETCHING } from "./partial-clone.js";

/** A full SHA-1 or SHA-256 id. */
export function isCommitId(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

export function shortId(id: string): string {
  return id.slice(0, 8);
}

export function findCommit(git: Git, ref: string, options?: GitOptions): string | undefined {
  return git.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`], options);
}

export function requireCommit(git: Git, ref: string): string {
  const id = findCommit(git, ref);
  if (id === undefined || !isCommitId(id)) {
    // When git refuses the whole repository, its own complaint is the cause.
    git.bytes(["rev-parse", "--git-dir"]);
    throw new UserError(`${quote(ref)} names no commit in this repository. Check its spelling, or fetch it first.`);
  }
  return id;
}

/** The parents that a commit names, even in a shallow clone that hides them. */
export function parentsOf(git: Git, id: string): string[] {
  const [header = ""] = git.bytes(["cat-file", "commit", id]).toString().split("\n\n", 1);
  return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
}

export function findMergeBase(git: Git, a: string, b: string): string | undefined {
  return git.ask(["merge-base", "--end-of-options", a, b]);
}

export function requireMergeBase(git: Git, baseRef: string, headRef: string): string {
  const base = findMergeBase(git, baseRef, headRef);
  if (base !== undefined) return base;
  for (const ref of [baseRef, headRef]) requireCommit(git, ref);
  const mend = isShallow(git)
    ? "This clone is shallow: run git fetch --unshallow."
    : "Name a base from the same history.";
  throw new UserError(`${quote(baseRef)} and ${quote(headRef)} have no merge base. ${mend}`);
}

export function isShallow(git: Git): boolean {
  return git.ask(["rev-parse", "--is-shallow-repository"]) === "true";
}

/** Which of these abbreviated ids name no object. An ambiguous one names at least two. */
export function absentObjects(git: Git, ids: readonly string[]): Set<string> {
  const answers = git.bytes(["cat-file", "--batch-check", "--buffer"], { input: idLines(ids), env: NO_FETCHING });
  return new Set([...answers.toString().matchAll(/^(\w+) missing$/gm)].flatMap((match) => match[1] ?? []));
}
