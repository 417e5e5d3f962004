import { MAX_FILE_BYTES, TOO_LARGE } from "../../parse/limits.js";
import { UserError } from "../../support/errors.js";
import { unique } from "../../support/lists.js";
import type { Git } from "./git.js";

/** A blob's bytes, or why they were not read. */
export type Blob = Buffer | { readonly unreadable: string };

/** Reads blobs in batches, each at most once. */
export class Blobs {
  readonly #known = new Map<string, Blob>();

  constructor(private readonly git: Git) {}

  load(ids: readonly string[]): void {
    const wanted = unique(ids).filter((id) => !this.#known.has(id));
    if (wanted.length === 0) return;
    // Nearly every batch is small, so sizes cost a second process only after an overflow.
    const batch = this.git.attempt(["cat-file", "--batch", "--buffer"], {
      input: lines(wanted),
      maxBytes: MAX_FILE_BYTES,
    });
    if (batch.overflowed) this.#loadLarge(wanted);
    else if (batch.ok) this.#keep(batch.stdout);
    else throw new UserError(`git could not read the repository's files: ${batch.complaint}`);
  }

  get(id: string): Blob {
    this.load([id]);
    const blob = this.#known.get(id);
    if (!blob) throw new UserError(`git does not have the object ${id}. Fetch again, or run git fsck.`);
    return blob;
  }

  #loadLarge(ids: readonly string[]): void {
    const sizes = this.git.bytes(["cat-file", "--batch-check", "--buffer"], { input: lines(ids) });
    for (const header of sizes.toString().split("\n")) {
      const [id = "", , size] = header.split(" ");
      if (Number(size) > MAX_FILE_BYTES) this.#known.set(id, { unreadable: TOO_LARGE });
    }
    const rest = ids.filter((id) => !this.#known.has(id));
    if (rest.length > 0) this.#keep(this.git.bytes(["cat-file", "--batch", "--buffer"], { input: lines(rest) }));
  }

  #keep(output: Buffer): void {
    for (let at = 0; at < output.length;) {
      const start = output.indexOf(10, at) + 1;
      const [id = "", , size] = output.toString("latin1", at, start - 1).split(" ");
      if (size !== undefined) this.#known.set(id, output.subarray(start, start + Number(size)));
      at = size === undefined ? start : start + Number(size) + 1;
    }
  }
}

function lines(ids: readonly string[]): string {
  return `${ids.join("\n")}\n`;
}
