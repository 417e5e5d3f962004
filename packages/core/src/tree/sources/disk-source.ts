import { lstatSync, readFileSync, readlinkSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import type { Git } from "../../git/git.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "../../read/limits.js";
import { treePath } from "../../read/paths.js";
import { SourceFile } from "../../read/source-file.js";
import { codeOf } from "../../support/errors.js";
import { type Entry, LEAVES, type TreeSource } from "../tree.js";
import type { FileStore } from "./file-store.js";
import { blobSource, kindOfMode } from "./git-source.js";

/** The working folder: what git would add from it, or every file where git does not know the folder. */
export async function diskSource(root: string, git: Git | undefined, store: FileStore): Promise<TreeSource> {
  const known = git && (await listWithGit(root, git));
  const entries = known?.size ? known : await listWithoutGit(root);
  const inGit = blobSource(entries, store);
  return {
    entries,
    preload: inGit.preload,
    read: (path) => {
      const { id, kind } = entries.get(path) ?? {};
      if (id !== undefined) return inGit.read(path);
      return kind === "link"
        ? store.fromBytes(path, readlinkSync(join(root, path), "buffer"))
        : readFromDisk(root, path, store);
    },
  };
}

async function listWithGit(root: string, git: Git): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  const differing: string[] = [];
  // Not --modified: after a fresh checkout that compares every file's content.
  // Each record is "? PATH" for an untracked file, and otherwise "TAG MODE ID STAGE<tab>PATH".
  for (const record of await git.startRecords([
    "ls-files",
    "-z",
    "-t",
    "--stage",
    "--cached",
    "--deleted",
    "--others",
    "--exclude-standard",
  ])) {
    const tab = record.indexOf("\t");
    const path = record.slice(record[0] === "?" ? 2 : tab + 1).replace(/\/$/, "");
    const kind = kindOfMode(record.slice(2, 8));
    if (record[0] === "H" && kind !== "link") entries.set(path, { kind });
    // A sparse checkout leaves the file out, but the repository still has it.
    else if (record[0] === "S" && !kindOnDisk(root, path)) entries.set(path, { kind, id: record.slice(9, tab - 2) });
    else differing.push(path);
  }
  for (const path of differing) {
    const kind = kindOnDisk(root, path);
    if (kind) entries.set(path, { kind });
    else entries.delete(path);
  }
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

/** Reads a file, but not through a link that leaves the root. */
export function readFromDisk(root: string, path: string, store: FileStore): SourceFile {
  const location = join(root, path);
  try {
    const stats = lstatSync(location);
    if (stats.isSymbolicLink()) {
      const target = treePath(relative(root, realpathSync(location)));
      return target === undefined ? SourceFile.unreadable(path, LEAVES) : readFromDisk(root, target, store).as(path);
    }
    if (!stats.isFile()) return SourceFile.unreadable(path, "is not an ordinary file");
    return stats.size > MAX_FILE_BYTES
      ? SourceFile.unreadable(path, TOO_LARGE)
      : store.fromBytes(path, readFileSync(location));
  } catch (error) {
    return SourceFile.unreadable(path, `cannot be opened (${codeOf(error) ?? "unknown error"})`);
  }
}
