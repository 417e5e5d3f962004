import type { TracedClaim } from "../api/types.js";
import type { Evaluation } from "./evaluate.js";

/** The claims of one page, in their order. Undefined when no rule has read claims under any of its names. */
export function traceOf({ tallies, ignored }: Evaluation, names: readonly string[]): TracedClaim[] | undefined {
  const readers = tallies.filter(({ claims, paths }) => claims && names.some((name) => paths.has(name)));
  if (readers.length === 0) return undefined;
  const accepted = new Set(ignored.flatMap(({ file, item }) => (names.includes(file) ? item : [])));
  return readers
    .flatMap(({ claims = [] }) => claims.filter(({ file }) => names.includes(file)))
    .map((claim) =>
      claim.outcome === "broken" && accepted.has(claim.target)
        ? { ...claim, reason: `${claim.reason}; the configuration ignores that` }
        : claim,
    )
    .sort((a, b) => a.line - b.line);
}
