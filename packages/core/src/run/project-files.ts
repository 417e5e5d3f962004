import { lstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { SourceFile } from "../parse/source-file.js";
import { readFromDisk } from "../tree/sources/disk-file.js";
import { noteWrites } from "./journal.js";
import { locate } from "./locate.js";
import type { Repository } from "./repository.js";
import { writeThrough, writeWhole } from "./write.js";

/** New content by path, from the project's root. */
export type Writes = ReadonlyMap<string, Buffer>;

/** A file as it is on disk now, whether or not git ignores it. Writers read this way, so that they overwrite nothing unseen. */
export function readProjectFile(repository: Repository, path: string): SourceFile | undefined {
  const location = locate(repository, path);
  const folder = statSync(dirname(location), { throwIfNoEntry: false });
  const isThere = folder?.isDirectory() && lstatSync(location, { throwIfNoEntry: false });
  return isThere ? readFromDisk(repository.root, path, repository.pool) : undefined;
}

export function writeProjectFiles(repository: Repository, writes: Writes): void {
  const located = [...writes].map(([path, bytes]) => ({ location: locate(repository, path), bytes }));
  noteWrites(repository, writes);
  const scratch = repository.privatePath("writing");
  for (const { location, bytes } of located) {
    if (scratch === undefined) writeWhole(location, bytes);
    else writeThrough(scratch, location, bytes);
  }
}
