import type { Git } from "./git.js";

export interface Move {
  readonly commit: string;
  readonly parents: readonly string[];
  /** False where HEAD went to a commit that was there already, as after a checkout or a pull. */
  readonly makesCommit: boolean;
  readonly isMerge?: boolean;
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
      return { commit, parents, makesCommit: MAKES_COMMIT.test(action), isMerge: action.startsWith("merge ") };
    })
    .reverse();
}

/** Each local branch with its last commit. */
export function branchesOf(git: Git): { name: string; commit: string }[] {
  const lines = git.ask(["for-each-ref", "--format=%(objectname) %(refname:short)", "refs/heads"])?.split("\n") ?? [];
  return lines.filter(Boolean).map((line) => {
    const [commit = "", name = ""] = line.split(" ");
    return { name, commit };
  });
}

/** The commits that these moves merged, and that were made in this clone since a time. Their worktree may be gone. */
export function mergedWork(git: Git, moves: readonly Move[], seconds: number, known: readonly string[]): Move[] {
  const merges = moves.flatMap(({ commit, isMerge }) => (isMerge ? commit : []));
  if (merges.length === 0) return [];
  const input = [...merges, ...known.map((commit) => `^${commit}`), ""].join("\n");
  const args = ["rev-list", "--parents", "--ignore-missing", `--max-age=${seconds}`, "--stdin", "--not", "--remotes"];
  return (git.ask(args, { input })?.split("\n") ?? []).filter(Boolean).map((line) => {
    const [commit = "", ...parents] = line.split(" ");
    return { commit, parents, makesCommit: true };
  });
}

/** The commits on which `head` builds, and which none of these moves has made. */
export function foundationsOf(head: string, moves: readonly Move[]): string[] {
  const made = new Map(moves.flatMap(({ commit, parents, makesCommit }) => (makesCommit ? [[commit, parents]] : [])));
  const reached = new Set([head]);
  for (const commit of reached) for (const parent of made.get(commit) ?? []) reached.add(parent);
  return [...reached].filter((commit) => !made.has(commit));
}
