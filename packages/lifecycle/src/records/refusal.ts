import type { Finding } from "@pmf/core/engine/finding";

export type Reason = Pick<Finding, "code" | "message" | "hint">;

/** A change that a gate would reject. */
export class Refusal extends Error {
  constructor(
    readonly reasons: readonly Reason[],
    readonly outcome = "this was refused and nothing was written",
  ) {
    super(reasons.map(({ message }) => message).join("; "));
  }
}
