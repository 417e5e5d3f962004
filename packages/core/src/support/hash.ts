import { createHash } from "node:crypto";

export function longHash(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** The first 16 hex digits of the SHA-256. */
export function shortHash(content: string | Uint8Array): string {
  return longHash(content).slice(0, 16);
}

/** The id that git gives these bytes, so that a file on disk and its blob are parsed only once. */
export function blobId(bytes: Uint8Array): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
