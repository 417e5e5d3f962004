import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";

/** Writes beside the file and then renames, so that a kill in mid-write leaves the old file whole. */
export function writeWhole(location: string, content: string | Buffer, mode?: number): void {
  mkdirSync(dirname(location), { recursive: true });
  writeFileAtomic.sync(location, content, { mode });
}
