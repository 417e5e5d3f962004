import { UserError } from "../support/errors.js";
import { quote } from "../support/words.js";
import { requireCommit, requireMergeBase } from "../tree/git/revisions.js";
import type { Trees } from "./check.js";
import type { Repository } from "./repository.js";

export interface Revisions {
  readonly base?: string;
  readonly head?: string;
  readonly configFrom?: "head" | "base";
}

/** The working tree alone, or with a base the two trees to compare. */
export async function chooseTrees(repository: Repository, revisions: Revisions): Promise<Trees> {
  if (revisions.base === undefined) {
    if (revisions.head !== undefined || revisions.configFrom === "base")
      throw new UserError("--head and --config-from need a second tree. Add --base REF.");
    return { layer: "cycle", head: await repository.workingTree() };
  }
  const { git } = repository;
  const [head, base] = await Promise.all([
    revisions.head === undefined ? repository.workingTree() : repository.commitTree(requireCommit(git, revisions.head)),
    repository.commitTree(requireMergeBase(git, revisions.base, revisions.head ?? "HEAD")),
  ]);
  return { layer: "pr", head, base, configTree: revisions.configFrom === "base" ? base : head };
}

export function readRange(repository: Repository, text: string): { base: string; head: string } {
  const [, from, to] = /^(.+?)\.{2,3}(.*)$/.exec(text) ?? [];
  if (from === undefined) throw new UserError(`${quote(text)} is no range. Write it as FROM..TO, such as main..HEAD.`);
  return {
    base: requireMergeBase(repository.git, from, to || "HEAD"),
    head: requireCommit(repository.git, to || "HEAD"),
  };
}
