import { existsSync, readFileSync, rmSync } from "node:fs";
import * as z from "zod/mini";
import { blobId } from "../support/hash.js";
import { literal } from "../tree/git/raw-changes.js";
import { locate } from "./locate.js";
import { readCache } from "./private-cache.js";
import type { Repository } from "./repository.js";
import { writeWhole } from "./write.js";

// One command may write a log and then a state. If it is killed in between, the next one takes the first write back.

const journalSchema = z.object({
  command: z.string(),
  /** `before` is the old content in base64, absent for a new file. `after` is the id of the new content. */
  files: z.array(z.object({ path: z.string(), before: z.optional(z.string()), after: z.string() })),
});
type Journal = z.output<typeof journalSchema>;

const thisCommand = (): string => process.argv.slice(2).join("\0");
const contentOf = (location: string): Buffer | undefined => (existsSync(location) ? readFileSync(location) : undefined);
const open = new WeakSet<Repository>();

/** To be called before the files are written. It notes nothing outside `withJournal`. */
export function noteWrites(repository: Repository, writes: ReadonlyMap<string, Buffer>): void {
  if (!open.has(repository) || writes.size === 0) return;
  const files = [...writes].map(([path, bytes]) => ({
    path,
    before: contentOf(locate(repository, path))?.toString("base64"),
    after: blobId(bytes),
  }));
  writeWhole(repository.writersPath("journal"), JSON.stringify({ command: thisCommand(), files }));
}

/** The files to put back. None where the command had written all, unless it is now run again, or where a person has gone on from there. */
function halfWritten(repository: Repository, { command, files }: Journal): Journal["files"] {
  const changed = files.filter(
    ({ before, after }) => before === undefined || blobId(Buffer.from(before, "base64")) !== after,
  );
  const now = changed.map((file) => ({ file, bytes: contentOf(locate(repository, file.path)) }));
  const written = now.flatMap(({ file, bytes }) => (bytes && blobId(bytes) === file.after ? file : []));
  const isEdited = now.some(({ file, bytes }) => !written.includes(file) && bytes?.toString("base64") !== file.before);
  const isInGit = ({ path }: { path: string }): boolean =>
    repository.checkout?.git.ask(["status", "--porcelain", "--ignored", "--", literal(path)]) === "";
  const isFinished = written.length === changed.length && command !== thisCommand();
  return isEdited || isFinished || written.some(isInGit) ? [] : written;
}

/** Runs work that writes a project's files, under its lock. `onUndone` is told of what an earlier command had left half done. */
export async function withJournal<Result>(
  repository: Repository,
  work: () => Promise<Result> | Result,
  onUndone: (paths: string[]) => void,
): Promise<Result> {
  // Outside git it would lie where other users could forge it.
  if (!repository.checkout) return work();
  const location = repository.writersPath("journal");
  const journal = readCache(location, journalSchema);
  const undone = journal ? halfWritten(repository, journal) : [];
  for (const { path, before } of undone) {
    if (before === undefined) rmSync(locate(repository, path));
    else writeWhole(locate(repository, path), Buffer.from(before, "base64"));
  }
  rmSync(location, { force: true });
  if (undone.length > 0) onUndone(undone.map(({ path }) => path));
  open.add(repository);
  try {
    const result = await work();
    // After a failure the journal stays, since a full disk may have stopped the second write.
    rmSync(location, { force: true });
    return result;
  } finally {
    open.delete(repository);
  }
}
