import type { Problem } from "../../../engine/rule.js";
import { listed } from "../../../support/words.js";

/** A reason for which `openspec archive` aborts. Its message is the cause alone. */
export interface Obstacle extends Problem {
  /** The delta is wrong in itself, names what the spec lacks, or conflicts with what it has; or the spec is wrong. */
  readonly kind: "delta" | "missing" | "conflict" | "spec";
  readonly item: string;
  /** The requirement that it is about. */
  readonly name?: string;
}

export const aborts = (cause: string): string => `${cause}, so archiving will abort`;

/** "a, b, c and 2 more". */
export const firstFew = (words: readonly string[]): string =>
  listed(words.length > 4 ? [...words.slice(0, 3), `${words.length - 3} more`] : words, "and");
