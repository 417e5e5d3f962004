import type { TracedClaim } from "../api/types.js";
import type { Evaluation } from "./evaluate.js";

/** The claims of the traced page, in their order. Undefined when no rule has read it. */
export function traceOf({ tallies, ignored }: Evaluation): TracedClaim[] | undefined {
  if (!tallies.some(({ trace }) => trace)) return undefined;
  const isIgnored = ({ outcome, file, target }: TracedClaim): boolean =>
    outcome === "broken" && ignored.some((finding) => finding.file === file && finding.item === target);
  return tallies
    .flatMap(({ trace = [] }) => trace)
    .map((claim) =>
      isIgnored(claim) ? { ...claim, reason: `${claim.reason}; the configuration ignores that` } : claim,
    )
    .sort((a, b) => a.line - b.line);
}
