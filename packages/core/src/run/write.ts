import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";

/** Writes beside the file and then renames, so that a kill in mid-write leaves the old file whole. */
export function writeWhole(location: string, content: string | Buffer, mode?: number): void {
  mkdirSync(dirname(location), { recursive: true });
  writeFileAtomic.sync(location, content, { mode });
}

/** As `writeWhole`, but by way of another folder, so that a kill leaves nothing beside the file for `git add` to find. */
export function writeThrough(scratchFolder: string, location: string, content: Buffer): void {
  const old = statSync(location, { throwIfNoEntry: false });
  const scratch = join(scratchFolder, String(process.pid));
  mkdirSync(dirname(location), { recursive: true });
  try {
    mkdirSync(scratchFolder, { recursive: true });
    writeFileAtomic.sync(scratch, content, old && { mode: old.mode, chown: { uid: old.uid, gid: old.gid } });
    renameSync(scratch, old ? realpathSync(location) : location);
  } catch {
    // The folder may be read-only, or on another disk. Any other fault comes again here.
    if (existsSync(scratch)) rmSync(scratch);
    writeWhole(location, content);
  }
}
