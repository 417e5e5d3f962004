import type * as z from "zod/mini";

/**
 * Something that follows from one file's bytes and ending alone and is slow to work out, so that the cache may keep it.
 */
export interface Cacheable<Value> {
  readonly name: string;
  /** A cached value is outside data, so it is checked before use. It must survive JSON unchanged. */
  readonly schema: z.ZodMiniType<Value>;
}

export interface ParseCache {
  get: (key: string) => unknown;
  set: (key: string, value: unknown) => void;
}
