import { MAX_FILE_BYTES, TOO_LARGE } from "../../parse/limits.js";
import { UserError } from "../../support/errors.js";
import { unique } from "../../support/lists.js";
import type { Git, GitResult } from "./git.js";
import { fetchMissingBlobs, idLines, NO_FETCHING } from "./partial-clone.js";

/** A blob's bytes, or why they were not read. */
export type Blob = Buffer | { readonly unreadable: string };

const LOST: Blob = { unreadable: "is missing from git's objects (fetch again, or run git fsck)" };

/** Reads blobs in batches, each at most once. */
export class Blobs {
  readonly #known = new Map<string, Blob>();

  constructor(private readonly git: Git) {}

  load(ids: readonly string[]): void {
    const wanted = unique(ids).filter((id) => !this.#known.has(id));
    if (wanted.length === 0) return;
    const complaint = this.#read(wanted);
    const rest = wanted.filter((id) => !this.#known.has(id));
    // Only a failure costs the question whether this is a partial clone.
    const fault = rest.length > 0 && fetchMissingBlobs(this.git, rest) ? this.#read(rest) : complaint;
    if (fault !== undefined) throw new UserError(`git could not read the repository's files: ${fault}`);
    for (const id of rest) if (!this.#known.has(id)) this.#known.set(id, LOST);
  }

  get(id: string): Blob {
    this.load([id]);
    return this.#known.get(id) ?? LOST;
  }

  /** Keeps the blobs that are here, and gives git's complaint if it has one. */
  #read(ids: readonly string[]): string | undefined {
    // Nearly every batch is small, so sizes cost a second process only after an overflow.
    const first = this.#batch("--batch", ids, MAX_FILE_BYTES);
    const batch = first.overflowed ? this.#withoutLarge(ids) : first;
    if (!batch.ok) return batch.complaint;
    for (const object of objectsIn(batch.stdout)) if (object) this.#known.set(object.id, object.bytes);
    return undefined;
  }

  #withoutLarge(ids: readonly string[]): GitResult {
    const sizes = this.#batch("--batch-check", ids);
    if (!sizes.ok) return sizes;
    for (const header of sizes.stdout.toString().split("\n")) {
      const [id = "", , size] = header.split(" ");
      if (Number(size) > MAX_FILE_BYTES) this.#known.set(id, { unreadable: TOO_LARGE });
    }
    const rest = ids.filter((id) => !this.#known.has(id));
    return this.#batch("--batch", rest);
  }

  #batch(mode: string, ids: readonly string[], maxBytes?: number): GitResult {
    return this.git.attempt(["cat-file", mode, "--buffer"], { input: idLines(ids), env: NO_FETCHING, maxBytes });
  }
}

/** Each answer of `git cat-file --batch`, in order. Undefined for an object that is missing. */
export function objectsIn(output: Buffer): ({ id: string; bytes: Buffer } | undefined)[] {
  const objects: ReturnType<typeof objectsIn> = [];
  for (let at = 0; at < output.length;) {
    const start = output.indexOf(10, at) + 1;
    const header = output.toString("latin1", at, start - 1);
    const [id = "", , size] = header.endsWith(" missing") ? [] : header.split(" ");
    at = size === undefined ? start : start + Number(size) + 1;
    objects.push(size === undefined ? undefined : { id, bytes: output.subarray(start, at - 1) });
  }
  return objects;
}
