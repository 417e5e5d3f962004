export interface Regressions<Regression> {
  /** Those that this run is the first to see. */
  readonly fresh: readonly Regression[];
  /** Those, and the earlier ones that are neither mended nor accepted. */
  readonly open: readonly Regression[];
}

/** Closing the issue accepts what it listed: every regression first seen up to the moment of its last update. */
export function stillOpen<Regression extends { since: string }>(
  regressions: readonly Regression[],
  acceptedUntil = "",
): Regression[] {
  return regressions.filter(({ since }) => since > acceptedUntil);
}
