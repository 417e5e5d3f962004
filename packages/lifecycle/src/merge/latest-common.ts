import type { Git } from "@pmf/core/tree/git/git";
import { NO_FETCHING } from "@pmf/core/tree/git/partial-clone";
import { changesIn } from "@pmf/core/tree/git/raw-changes";
import type { Sides } from "./three-way.js";

/**
 * The versions with a better base, where both branches have had the same content since they forked. A squash merge copies
 * a branch's files and not its history, so git would take what the branch does next for a quarrel with its own past.
 */
export function withLatestCommon(
  git: Git,
  path: string,
  other: string | undefined,
  versions: Sides<Buffer>,
): Sides<Buffer> {
  if (other === undefined) return versions;
  const contentOf = (name: string): Buffer | undefined => {
    const { ok, stdout } = git.attempt(["cat-file", "blob", name], { env: NO_FETCHING });
    return ok ? stdout : undefined;
  };
  const idsOn = (tip: string, not: string): string[] =>
    changesIn(git, ["-m", tip, `^${not}`], [path]).flatMap(({ files }) => files[0]?.to ?? []);
  const theirs = new Set(idsOn(other, "HEAD"));
  const common = idsOn("HEAD", other).find((id) => theirs.has(id));
  const base = common === undefined ? undefined : contentOf(common);
  // git also merges several common ancestors with each other, and then these are not the two sides.
  const areSides = (): boolean =>
    contentOf(`HEAD:./${path}`)?.equals(versions.ours) === true &&
    contentOf(`${other}:./${path}`)?.equals(versions.theirs) === true;
  return base && areSides() ? { ...versions, base } : versions;
}

/** The commit that `git merge` is taking in, as it tells the programs that it starts. */
export function mergedCommitIn(env: NodeJS.ProcessEnv): string | undefined {
  const [commit, ...more] = Object.keys(env).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/.exec(name)?.[1] ?? []);
  return more.length === 0 ? commit : undefined;
}
