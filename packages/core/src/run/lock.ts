import { mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { lock } from "proper-lockfile";
import { codeOf, UserError } from "../support/errors.js";
import { shortHash } from "../support/hash.js";
import type { Repository } from "./repository.js";

/** The lock of a killed process is taken over after this long. Waiting lasts longer. */
const STALE_MS = 20_000;
const RETRIES = { retries: 400, minTimeout: 20, maxTimeout: 150, randomize: true };

/** Lets one pmf at a time read, change and write a project's records. */
export async function withLock<Result>(repository: Repository, work: () => Promise<Result> | Result): Promise<Result> {
  const name = `${shortHash(repository.root)}.lock`;
  const lockfilePath = repository.privatePath(name) ?? join(tmpdir(), `pmf-${name}`);
  mkdirSync(dirname(lockfilePath), { recursive: true });
  const release = await lock(repository.root, { lockfilePath, stale: STALE_MS, retries: RETRIES }).catch(
    (error: unknown) => {
      throw codeOf(error) === "ELOCKED"
        ? new UserError(`another pmf is still writing to ${repository.root}. Try again when it has ended.`)
        : error;
    },
  );
  try {
    return await work();
  } finally {
    await release();
  }
}
