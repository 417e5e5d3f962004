import { lstatSync } from "node:fs";
import type { SourceFile } from "../read/source-file.js";
import type { Repository } from "../run/repository.js";
import { readFromDisk } from "../tree/sources/disk-file.js";
import { locate } from "./locate.js";
import { writeWhole } from "./write.js";

/** New content by path, from the project's root. */
export type Writes = ReadonlyMap<string, Buffer>;

/** A file as it is on disk now, whether or not git ignores it. Writers read this way, so that they overwrite nothing unseen. */
export function readProjectFile(repository: Repository, path: string): SourceFile | undefined {
  return (
    lstatSync(locate(repository, path), { throwIfNoEntry: false }) &&
    readFromDisk(repository.root, path, repository.store)
  );
}

export function writeProjectFiles(repository: Repository, writes: Writes): void {
  const located = [...writes].map(([path, bytes]) => ({ location: locate(repository, path), bytes }));
  for (const { location, bytes } of located) writeWhole(location, bytes);
}
