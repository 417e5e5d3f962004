/** The files that one commit removed, or that are gone since the last commit. */
export interface Removal {
  /** Absent for what is not committed yet. */
  readonly commit?: { readonly id: string; readonly day: string; readonly time: number };
  /** The last commit that had the files. */
  readonly parent: string;
  readonly paths: readonly string[];
}
