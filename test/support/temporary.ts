import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const made: string[] = [];

/** A new folder, which is removed when the test file ends. */
export function temporaryFolder() {
  // Only the native call spells out a short Windows name such as RUNNER~1, as git does.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "pmf-test-")));
  made.push(folder);
  return folder;
}

export function removeTemporaryFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
