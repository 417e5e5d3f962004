import { isInside } from "../../parse/paths.js";
import { UserError } from "../../support/errors.js";
import { groupBy, unique } from "../../support/lists.js";
import type { Git } from "./git.js";
import { fetchMissingBlobs, fetchMissingTrees, isPartialClone, NO_FETCHING } from "./partial-clone.js";
import { changesIn, type CommitChanges, type FileChange, literal } from "./raw-changes.js";

// A walk over commits makes a partial clone fetch once for each. These get what a walk will read in a batch or two,
// and do nothing in any other clone.

const filesIn = (commits: readonly CommitChanges[]): FileChange[] => commits.flatMap(({ files }) => files);
const blobsOf = (files: readonly FileChange[]): string[] =>
  unique(files.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()));

/** For replaying the commits of a range that touch these folders. */
export function prefetchRange(git: Git, base: string, head: string, folders: readonly string[]): void {
  if (!isPartialClone(git)) return;
  fetchMissingTrees(git, ["--boundary", head, `^${base}`]);
  const changes = filesIn(changesIn(git, ["-m", "--full-history", "--full-diff", head, `^${base}`], folders));
  if (changes.length === 0) return;
  const isRead = ({ path, isLink }: FileChange): boolean =>
    isLink || /\.(?:json|md)$/.test(path) || folders.some((folder) => isInside(path, folder));
  fetchMissingBlobs(
    git,
    unique([
      ...blobsOf(changes.filter(isRead)),
      // A changed state is judged by its log, which the range may leave alone.
      ...blobsAt(git, head, folders).flatMap(({ path, id }) => (path.endsWith(".json") ? id : [])),
    ]),
  );
}

/** For listing which files the commits up to `tip` have changed. */
export function prefetchHistory(git: Git, tip: string): void {
  asFarAsPossible(git, () => {
    fetchMissingTrees(git, [tip]);
  });
}

/** For finding the renames inside a folder, in the commits that `git log` lists for these arguments. */
export function prefetchRenames(git: Git, revisions: readonly string[], folder = ""): void {
  asFarAsPossible(git, () => {
    const mayRename = ({ files }: CommitChanges): boolean => unique(files.map(({ status }) => status)).length > 1;
    const commits = changesIn(git, ["--diff-filter=AD", ...revisions], [folder]).filter(mayRename);
    fetchMissingBlobs(git, blobsOf(filesIn(commits)));
  });
}

/** For blaming a file. */
export function prefetchVersions(git: Git, tip: string, path: string): void {
  asFarAsPossible(git, () => {
    fetchMissingBlobs(git, blobsOf(filesIn(changesIn(git, ["-m", "--full-history", tip], [path]))));
  });
}

/** For reading each file as its commit has it. */
export function prefetchFiles(git: Git, wanted: readonly { commit: string; path: string }[]): void {
  asFarAsPossible(git, () => {
    const ids = [...groupBy(wanted, ({ commit }) => commit)].flatMap(([commit, files]) => {
      const paths = new Set(files.map(({ path }) => path));
      return blobsAt(git, commit, [...paths]).flatMap(({ path, id }) => (paths.has(path) ? id : []));
    });
    fetchMissingBlobs(git, unique(ids));
  });
}

/** For searching them. */
export function prefetchBlobs(git: Git, ids: readonly string[]): void {
  asFarAsPossible(git, () => {
    fetchMissingBlobs(git, ids);
  });
}

/** Whoever reads these says what a clone lacks, so a failed fetch does not end the run. */
function asFarAsPossible(git: Git, fetch: () => void): void {
  try {
    if (isPartialClone(git)) fetch();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

function blobsAt(git: Git, commit: string, paths: readonly string[]): { path: string; id: string }[] {
  // Each record is "MODE TYPE ID<tab>PATH".
  return git
    .records(["ls-tree", "-r", "-z", commit, "--", ...paths.map(literal)], { env: NO_FETCHING })
    .flatMap((record) => {
      const [, id, path] = /^\d+ blob (\w+)\t(.*)/s.exec(record) ?? [];
      return id === undefined || path === undefined ? [] : { path, id };
    });
}
