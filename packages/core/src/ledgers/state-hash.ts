import { withLineEnds } from "../parse/encoding.js";
import { shortHash } from "../support/hash.js";

/** Line ends count as LF, since git's autocrlf gives one commit different ones on different machines. */
export function stateHash(bytes: Buffer): string {
  return shortHash(bytes.includes(13) ? withLineEnds(bytes, "\n") : bytes);
}

/** Older snapshots hashed the bytes with whatever line ends their checkout had. */
export function fitsStateHash(bytes: Buffer, hash: string | null | undefined): boolean {
  return hash === stateHash(bytes) || hash === shortHash(bytes) || hash === shortHash(withLineEnds(bytes, "\r\n"));
}
