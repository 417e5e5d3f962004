import { mkdirSync, renameSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { lock } from "proper-lockfile";
import * as z from "zod/mini";
import { plain } from "../report/escape.js";
import { codeOf, UserError } from "../support/errors.js";
import { listed } from "../support/words.js";
import { withJournal } from "./journal.js";
import { readCache, writeCache } from "./private-cache.js";
import type { Repository } from "./repository.js";

/** A lock whose owner cannot be asked, as on another machine, is taken over after this long. Waiting lasts longer. */
const STALE_MS = 20_000;
const RETRIES = { retries: 400, minTimeout: 20, maxTimeout: 150, randomize: true };
const PATIENCE_MS = 2000;

const ownerSchema = z.object({ host: z.string(), pid: z.int().check(z.positive()) });

const say = (text: string): void => void process.stderr.write(`pmf: ${plain(text)}\n`);

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

function clearIfAbandoned(lockPath: string, ownerPath: string): void {
  const owner = readCache(ownerPath, ownerSchema);
  if (owner?.host !== hostname() || !hasEnded(owner.pid)) return;
  try {
    // Of several that wait, only one can move the file.
    renameSync(ownerPath, `${ownerPath}.ended`);
    rmSync(lockPath, { recursive: true, force: true });
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

/** Lets one pmf at a time read, change and write a project's records. */
export async function withLock<Result>(repository: Repository, work: () => Promise<Result> | Result): Promise<Result> {
  const [lockfilePath, ownerPath] = [repository.writersPath("lock"), repository.writersPath("owner")];
  mkdirSync(dirname(lockfilePath), { recursive: true });
  clearIfAbandoned(lockfilePath, ownerPath);
  const notice = setTimeout(say, PATIENCE_MS, `waiting for another pmf that is writing to ${repository.root}.`);
  const release = await lock(repository.root, { lockfilePath, stale: STALE_MS, retries: RETRIES })
    .catch((error: unknown) => {
      throw codeOf(error) === "ELOCKED"
        ? new UserError(`another pmf is still writing to ${repository.root}. Try again when it has ended.`)
        : error;
    })
    .finally(() => {
      clearTimeout(notice);
    });
  writeCache(ownerPath, { host: hostname(), pid: process.pid });
  try {
    return await withJournal(repository, work, (paths) => {
      say(`an earlier command was cut short, so its change to ${listed(paths, "and")} was undone.`);
    });
  } finally {
    rmSync(ownerPath, { force: true });
    await release();
  }
}
