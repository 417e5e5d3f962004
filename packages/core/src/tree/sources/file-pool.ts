import type { ParseCache } from "../../parse/parse-cache.js";
import { IN_LFS, SourceFile } from "../../parse/source-file.js";
import { Blobs } from "../git/blobs.js";
import type { Git } from "../git/git.js";

const LFS_POINTER = "version https://git-lfs.github.com/spec/v1";
const MAX_POINTER_BYTES = 1024;

function fileOf(path: string, bytes: Buffer, id?: string): SourceFile {
  const isPointer =
    bytes.length <= MAX_POINTER_BYTES && bytes.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER;
  return isPointer ? SourceFile.unreadable(path, IN_LFS) : new SourceFile(path, bytes, id);
}

/** Hands every tree the same SourceFile for the same path and content. A file on disk is hashed only to find that out. */
export class FilePool {
  readonly #versions = new Map<string, SourceFile[]>();
  readonly #blobs: Blobs;
  /** Set once the configuration has said where the cache is. */
  parseCache: ParseCache | undefined;
  /** Whether a partial clone may fetch much, for the claims' history or for a search of the code. Set by the actions. */
  fetchesFreely = false;
  readonly #cache = (): ParseCache | undefined => this.parseCache;

  constructor(git: Git) {
    this.#blobs = new Blobs(git);
  }

  preload(files: readonly { path: string; id: string }[]): void {
    this.#blobs.load(files.filter(({ path, id }) => !this.#find(path, (file) => file.id === id)).map(({ id }) => id));
  }

  fromGit(path: string, id: string): SourceFile {
    const known = this.#find(path, (file) => file.id === id);
    if (known) return known;
    const blob = this.#blobs.get(id);
    return this.#keep(Buffer.isBuffer(blob) ? fileOf(path, blob, id) : SourceFile.unreadable(path, blob.unreadable));
  }

  fromBytes(path: string, bytes: Buffer): SourceFile {
    return this.#find(path, (file) => !file.unreadable && file.bytes.equals(bytes)) ?? this.#keep(fileOf(path, bytes));
  }

  #find(path: string, fits: (file: SourceFile) => boolean): SourceFile | undefined {
    return this.#versions.get(path)?.find(fits);
  }

  #keep(file: SourceFile): SourceFile {
    file.cache = this.#cache;
    this.#versions.set(file.path, [file, ...(this.#versions.get(file.path) ?? [])]);
    return file;
  }
}
