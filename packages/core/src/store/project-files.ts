import { existsSync, lstatSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { treePath } from "../read/paths.js";
import type { SourceFile } from "../read/source-file.js";
import type { Repository } from "../run/repository.js";
import { UserError } from "../support/errors.js";
import { readFromDisk } from "../tree/sources/disk-source.js";
import { writeWhole } from "./write.js";

/** New content by path, from the project's root. */
export type Writes = ReadonlyMap<string, Buffer>;

/** A link in the repository must not lead a read or a write out of it. */
function locate({ root }: Repository, path: string): string {
  const location = join(root, path);
  let existing = location;
  while (!existsSync(existing)) existing = dirname(existing);
  if (treePath(relative(root, realpathSync(existing))) !== undefined) return location;
  throw new UserError(
    `${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`,
  );
}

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
