import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { MAX_FILE_BYTES, TOO_LARGE } from "../../parse/limits.js";
import { treePath } from "../../parse/paths.js";
import { SourceFile } from "../../parse/source-file.js";
import { codeOf } from "../../support/errors.js";
import { LEAVES } from "../tree.js";
import type { FilePool } from "./file-pool.js";

const FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
/** A file smaller than this is read with one call, and without asking for its size. */
const SMALL = 256 * 1024;
let slab = Buffer.alloc(0);

/** Reads a file, but not through a link that leaves the root. */
export function readFromDisk(root: string, path: string, pool: FilePool): SourceFile {
  const location = `${root}/${path}`;
  try {
    const bytes = readWithin(location);
    return bytes ? pool.fromBytes(path, bytes) : SourceFile.unreadable(path, TOO_LARGE);
  } catch (error) {
    const target = codeOf(error) === "ELOOP" ? linkTarget(location) : undefined;
    if (target === undefined)
      return SourceFile.unreadable(path, `cannot be opened (${codeOf(error) ?? "unknown error"})`);
    const inside = treePath(relative(root, target));
    return inside === undefined ? SourceFile.unreadable(path, LEAVES) : readFromDisk(root, inside, pool).as(path);
  }
}

function linkTarget(location: string): string | undefined {
  try {
    return realpathSync(location);
  } catch {
    return undefined;
  }
}

/** Undefined for a file past the limit. */
function readWithin(location: string): Buffer | undefined {
  const descriptor = openSync(location, FLAGS);
  try {
    if (slab.length < SMALL) slab = Buffer.allocUnsafeSlow(SMALL * 16);
    const length = readSync(descriptor, slab, 0, SMALL, 0);
    if (length === SMALL) return fstatSync(descriptor).size > MAX_FILE_BYTES ? undefined : readFileSync(descriptor);
    const bytes = slab.subarray(0, length);
    slab = slab.subarray(length);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}
