import { lstatSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../../support/errors.js";
import { lazy } from "../../support/memo.js";
import type { Git } from "../git/git.js";
import { grep, modifiedFiles } from "../git/search.js";
import type { Entry, TreeSource } from "../tree-source.js";
import { readFromDisk } from "./disk-file.js";
import type { FilePool } from "./file-pool.js";
import { blobSearch, blobSource, EXECUTABLE, kindOfMode } from "./git-source.js";

// Not --modified: after a fresh checkout that compares every file's content.
// Each record is "? PATH" for an untracked file, and otherwise "TAG MODE ID STAGE<tab>PATH".
const LISTING = ["ls-files", "-z", "-t", "--stage", "--cached", "--deleted", "--others", "--exclude-standard"];

/** The working folder: what git would add from it, or every file where git does not know the folder. */
export async function diskSource(root: string, git: Git | undefined, pool: FilePool): Promise<TreeSource> {
  const records = await git?.startRecords(LISTING);
  const known = git && records && entriesOf(records, root, git);
  const entries = known?.size ? known : await listWithoutGit(root);
  const inGit = blobSource(entries, pool);
  return {
    entries,
    preload: inGit.preload,
    ...(git && records && shortcuts(git, pool, entries, records)),
    read: (path) => {
      const { id, kind } = entries.get(path) ?? {};
      if (id !== undefined) return inGit.read(path);
      return kind === "link" && kindOnDisk(root, path) === "link"
        ? pool.fromBytes(path, readlinkSync(join(root, path), "buffer"))
        : readFromDisk(root, path, pool);
    },
  };
}

/** What git can tell of the tracked files, so that they need not be read. */
function shortcuts(
  git: Git,
  pool: FilePool,
  entries: ReadonlyMap<string, Entry>,
  records: readonly string[],
): Pick<TreeSource, "storedIdOf" | "search"> {
  const ids = lazy(() => {
    const onDisk = records.filter((record) => record[0] === "H");
    return new Map(
      onDisk.map((record) => [record.slice(record.indexOf("\t") + 1), record.slice(9, record.indexOf("\t") - 2)]),
    );
  });
  const modified = lazy(() => modifiedFiles(git));
  const isSparse = (path: string): boolean => entries.get(path)?.id !== undefined;
  return {
    storedIdOf: (path) => (entries.has(path) && !modified().has(path) ? ids().get(path) : undefined),
    search: async (words, paths) => {
      const { candidates, lacking } = await blobSearch(git, pool, entries, { in: "index" })(
        words,
        paths.filter(isSparse),
      );
      const tracked = await grep(
        git,
        { in: "folder" },
        words,
        paths.filter((path) => ids().has(path)),
      );
      const others = paths.filter((path) => !ids().has(path) && !isSparse(path));
      return { candidates: [...tracked.found, ...candidates, ...others], lacking };
    },
  };
}

function entriesOf(records: readonly string[], root: string, git: Git): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const differing: string[] = [];
  const trackedLinks = new Set<string>();
  for (const record of records) {
    const tab = record.indexOf("\t");
    const path = record.slice(record[0] === "?" ? 2 : tab + 1).replace(/\/$/, "");
    const kind = kindOfMode(record.slice(2, 8));
    if (kind === "link") trackedLinks.add(path);
    if (record[0] === "H" && kind !== "link")
      entries.set(path, { kind, isExecutable: record.startsWith(EXECUTABLE, 2) });
    // A sparse checkout leaves the file out, but the repository still has it.
    else if (record[0] === "S" && !kindOnDisk(root, path)) entries.set(path, { kind, id: record.slice(9, tab - 2) });
    else differing.push(path);
  }
  // Where links are not to be had, as on Windows, git writes a small file with the target and still takes it for a link.
  const hasNoLinks = lazy(() => git.ask(["config", "--type=bool", "core.symlinks"]) === "false");
  for (const path of differing) {
    const kind = kindOnDisk(root, path);
    if (kind) entries.set(path, { kind: kind === "file" && trackedLinks.has(path) && hasNoLinks() ? "link" : kind });
    else entries.delete(path);
  }
  // When a link has replaced a folder, git goes on listing the folder's files.
  const newLinks = differing.filter((path) => entries.get(path)?.kind === "link" && !trackedLinks.has(path));
  if (newLinks.length > 0)
    for (const path of entries.keys()) if (newLinks.some((link) => path.startsWith(`${link}/`))) entries.delete(path);
  return entries;
}

function kindOnDisk(root: string, path: string): Entry["kind"] | undefined {
  try {
    const stats = lstatSync(join(root, path));
    if (stats.isDirectory()) return lstatSync(join(root, path, ".git"), { throwIfNoEntry: false }) && "submodule";
    return stats.isSymbolicLink() ? "link" : "file";
  } catch (error) {
    return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR" ? undefined : "file";
  }
}

async function listWithoutGit(root: string): Promise<Map<string, Entry>> {
  const { default: glob } = await import("fast-glob");
  const found = glob.sync("**", {
    cwd: root,
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**", "**/.git/**"],
  });
  const files = found.filter(({ dirent }) => !dirent.isDirectory());
  return new Map(files.map(({ path, dirent }) => [path, { kind: dirent.isSymbolicLink() ? "link" : "file" }]));
}
