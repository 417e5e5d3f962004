import { UserError } from "../../support/errors.js";
import type { Git } from "../git/git.js";
import { fetchMissingTrees, missingBlobs, NO_FETCHING } from "../git/partial-clone.js";
import { prefetchBlobs } from "../git/prefetch.js";
import { grep, type Place } from "../git/search.js";
import type { Entry, Search, TreeSource } from "../tree-source.js";
import type { FilePool } from "./file-pool.js";

export const EXECUTABLE = "100755";

export function kindOfMode(mode: string): Entry["kind"] {
  if (mode === "120000") return "link";
  return mode === "160000" ? "submodule" : "file";
}

export async function commitSource(git: Git, pool: FilePool, commit: string): Promise<TreeSource> {
  const entries = new Map<string, Entry>();
  // Each record is "MODE TYPE ID<tab>PATH".
  for (const record of await listCommit(git, commit)) {
    const tab = record.indexOf("\t");
    entries.set(record.slice(tab + 1), {
      kind: kindOfMode(record.slice(0, 6)),
      isExecutable: record.startsWith(EXECUTABLE),
      id: record.slice(record.indexOf(" ", 7) + 1, tab),
    });
  }
  return { ...blobSource(entries, pool), commit, search: blobSearch(git, pool, entries, { in: "commit", commit }) };
}

/** git would fetch a missing tree by itself, but would not try again after a server fault. */
async function listCommit(git: Git, commit: string): Promise<string[]> {
  const args = ["ls-tree", "-r", "-z", commit];
  const { ok, stdout } = await git.start(args, { env: NO_FETCHING });
  if (ok) return stdout.toString().split("\0").filter(Boolean);
  fetchMissingTrees(git, ["--no-walk", commit]);
  return git.startRecords(args);
}

const EMPTY_BLOB = [
  "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
  "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813",
];

export async function indexSource(git: Git, pool: FilePool, committed: Promise<TreeSource>): Promise<TreeSource> {
  const entries = new Map<string, Entry>();
  const empty: string[] = [];
  // Each record is "MODE ID STAGE<tab>PATH".
  for (const record of await git.startRecords(["ls-files", "--stage", "-z"])) {
    const tab = record.indexOf("\t");
    const [path, id] = [record.slice(tab + 1), record.slice(7, tab - 2)];
    if (record[tab - 1] !== "0")
      throw new UserError(`${path} has an unresolved merge conflict. Resolve it and git add it.`);
    entries.set(path, { kind: kindOfMode(record.slice(0, 6)), id, isExecutable: record.startsWith(EXECUTABLE) });
    if (EMPTY_BLOB.includes(id)) empty.push(path);
  }
  // `git add -N` lists a path as an empty file, although the commit will not have it.
  const { entries: before } = await committed;
  const announced = empty.some((path) => !before.has(path))
    ? git.records(["diff-files", "--name-only", "--relative", "--diff-filter=A", "-z"])
    : [];
  for (const path of announced) entries.delete(path);
  return { ...blobSource(entries, pool), isIndex: true, search: blobSearch(git, pool, entries, { in: "index" }) };
}

export function blobSource(entries: ReadonlyMap<string, Entry>, pool: FilePool): TreeSource {
  return {
    entries,
    preload: (paths, alsoFrom = []) => {
      const blobsIn = (source: Pick<TreeSource, "entries">): { path: string; id: string }[] =>
        paths.flatMap((path) => {
          const entry = source.entries.get(path);
          return entry?.id === undefined || entry.kind === "submodule" ? [] : { path, id: entry.id };
        });
      pool.preload([{ entries }, ...alsoFrom].flatMap(blobsIn));
    },
    read: (path) => pool.fromGit(path, entries.get(path)?.id ?? ""),
  };
}

export function blobSearch(git: Git, pool: FilePool, entries: ReadonlyMap<string, Entry>, place: Place) {
  return async (words: readonly string[], paths: readonly string[]): Promise<Search> => {
    const idOf = (path: string): string => entries.get(path)?.id ?? "";
    if (pool.fetchesFreely) prefetchBlobs(git, paths.map(idOf));
    const { found, isWhole } = await grep(git, place, words, paths);
    const missing = new Set(isWhole ? [] : missingBlobs(git, paths.map(idOf)));
    const isLacking = (path: string): boolean => missing.has(idOf(path));
    return { candidates: found.filter((path) => !isLacking(path)), lacking: paths.filter(isLacking) };
  };
}
