import type { Finding } from "@pmf/core/engine/finding";

/** A change that a gate would reject. Nothing was written. */
export class Refusal extends Error {
  constructor(readonly reasons: readonly Pick<Finding, "code" | "message" | "hint">[]) {
    super(reasons.map(({ message }) => message).join("; "));
  }
}
