import type { Git } from "./git.js";
import { changesIn, type CommitChanges, type FileChange, stagedChanges } from "./raw-changes.js";
import { findCommit } from "./revisions.js";

/** How far back a revert without git's own message is recognised, in commits that touch the records. */
const MAX_DEPTH = 200;

/** The commits that a message says it reverts, as git and GitHub word it. Undefined for one that cannot be found. */
function namedIn(git: Git, message: string): (string | undefined)[] {
  const named = [...message.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([, id = ""]) =>
    findCommit(git, id),
  );
  return named.length === 0 && /^Revert "|^Reverts \S*#\d/m.test(message) ? [undefined] : named;
}

const logOf = (git: Git, folders: readonly string[], ...revisions: string[]): CommitChanges[] =>
  changesIn(git, ["--full-diff", "--no-merges", "--topo-order", ...revisions], folders);

/**
 * The commits that a change undoes, whatever its message: it touches every file that they touched, and puts one back byte
 * for byte, or it goes back past them to an earlier commit that it undoes.
 */
function undoneBy(change: readonly FileChange[], newestFirst: readonly CommitChanges[]): string[] {
  const results = new Map(change.map(({ path, to }) => [path, to]));
  const covered = newestFirst.filter(({ files }) => files.length > 0 && files.every(({ path }) => results.has(path)));
  const last = covered.findLastIndex(({ files }) => {
    const restored = files.filter(({ path, from }) => results.get(path) === from);
    // Removing one of the files that a commit added is no undoing of the rest.
    return restored.length === files.length || restored.some(({ from }) => from !== undefined);
  });
  return covered.slice(0, last + 1).map(({ id }) => id);
}

/** The commits that those after `base` up to `head` revert, as far as they touch these folders. */
export function revertedBetween(
  git: Git,
  base: string,
  head: string,
  folders: readonly string[],
): (string | undefined)[] {
  const messages = git.ask(["log", "-z", "--format=%B", "-i", "--grep=revert", head, `^${base}`, "--"]) ?? "";
  const commits = logOf(git, folders, head, `^${base}`);
  const history = logOf(git, folders, `--max-count=${commits.length + MAX_DEPTH}`, head);
  const before = (id: string): CommitChanges[] => history.slice(history.findIndex((other) => other.id === id) + 1);
  return [
    ...messages.split("\0").flatMap((message) => namedIn(git, message)),
    ...commits.flatMap(({ id, files }) => undoneBy(files, before(id))),
  ];
}

/** The commits that the index reverts, while `git revert` is under way. It names only the last of several. */
export function revertedByIndex(git: Git, named: string, folders: readonly string[]): string[] {
  return [named, ...undoneBy(stagedChanges(git), logOf(git, folders, `--max-count=${MAX_DEPTH}`, "HEAD"))];
}
