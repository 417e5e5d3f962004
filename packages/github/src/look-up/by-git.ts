import type { Answer } from "@pmf/core/engine/pull-requests";
import { clip } from "@pmf/core/support/words";
import type { Git } from "@pmf/core/tree/git/git";

/** Without a token: GitHub keeps a ref for every pull request, and git may list them. */
export async function askGit(
  git: Git,
  remote: string,
  numbers: readonly number[],
  signal: AbortSignal,
): Promise<Map<number, Answer>> {
  const { ok, stdout, complaint } = await git.start(["ls-remote", "--", remote, "refs/pull/*/head"], { signal });
  const existing = new Set(
    [...stdout.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map((match) => Number(match[1])),
  );
  const answerFor = (number: number): Answer => {
    if (!ok) return { is: "unknown", reason: `git ls-remote failed: ${clip(complaint, 200)}` };
    // A mirror, or a host that is not GitHub, has no such refs at all.
    if (existing.size === 0)
      return { is: "unknown", reason: "the remote lists no pull requests; set GH_TOKEN to ask GitHub" };
    return { is: existing.has(number) ? "exists" : "missing" };
  };
  return new Map(numbers.map((number) => [number, answerFor(number)]));
}
