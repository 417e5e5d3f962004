import type { Git } from "./git.js";

export interface Move {
  readonly commit: string;
  readonly parents: readonly string[];
  /** False where HEAD went to a commit that was there already, as after a checkout or a pull. */
  readonly makesCommit: boolean;
}

const MAKES_COMMIT =
  /^(?:commit|cherry-pick|revert|am)\b|^[^:]*\((?:pick|reword|edit|squash|fixup|continue|merge)\):|^[^:]*: Merge made /;

/** Where HEAD has been in this worktree, oldest first. Empty where git keeps no such log. */
export function movesOfHead(git: Git): Move[] {
  const lines = git.ask(["log", "--walk-reflogs", "--format=%H %P%x09%gs", "HEAD", "--"])?.split("\n") ?? [];
  return lines
    .filter(Boolean)
    .map((line) => {
      const [ids = "", action = ""] = line.split("\t");
      const [commit = "", ...parents] = ids.trim().split(" ");
      return { commit, parents, makesCommit: MAKES_COMMIT.test(action) };
    })
    .reverse();
}

/** The commits on which `head` builds, and which none of these moves has made. */
export function foundationsOf(head: string, moves: readonly Move[]): string[] {
  const made = new Map(moves.flatMap(({ commit, parents, makesCommit }) => (makesCommit ? [[commit, parents]] : [])));
  const reached = new Set([head]);
  for (const commit of reached) for (const parent of made.get(commit) ?? []) reached.add(parent);
  return [...reached].filter((commit) => !made.has(commit));
}
