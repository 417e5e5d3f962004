import { isDocumentation } from "@pmf/core/checks/features/test-runs";
import { isSource } from "@pmf/core/parse/code-files";
import { type Code, hashOfCode, workingCode } from "@pmf/core/run/code-version";
import { unique } from "@pmf/core/support/lists";
import { findCommit } from "@pmf/core/tree/git/revisions";
import type { RecordStore } from "../records/record-store.js";

const MAX_LEFT_BEHIND = 100;

/** Its keys are stored with a run. */
export interface CodeVersion {
  /** Of the files that it ran on, less pmf's records and what it left behind. */
  readonly code_hash?: string;
  readonly code_hash_without_docs?: string;
  readonly left_behind?: readonly string[];
}

export interface TestedCode {
  readonly version: CodeVersion;
  /** The code that changed while it ran, so that its result is not for the present code. */
  readonly edited: readonly string[];
}

export const headOf = ({ repository: { checkout } }: RecordStore): string | null =>
  (checkout && findCommit(checkout.git, "HEAD")) ?? null;

/** Call it after a run, with the code from before. A report, or an untracked file that is no source, is the run's own. */
export function testedCode(store: RecordStore, before: Code | undefined, reports: readonly string[] = []): TestedCode {
  const after = workingCode(store);
  if (!before || !after) return { version: {}, edited: [] };
  const changed = unique([...before.keys(), ...after.keys()]).filter((path) => before.get(path) !== after.get(path));
  const tracked = new Set(changed.length > 0 ? store.repository.git.records(["ls-files", "-z"]) : []);
  const isOwn = (path: string): boolean => reports.includes(path) || (!tracked.has(path) && !isSource(path));
  const edited = changed.filter((path) => before.has(path) && !isOwn(path));
  const own = unique([...changed, ...reports]).filter((path) => after.has(path) && isOwn(path));
  const left_behind = own.length > 0 && own.length <= MAX_LEFT_BEHIND ? own : undefined;
  const tested = new Map([...(edited.length > 0 ? before : after)].filter(([path]) => !left_behind?.includes(path)));
  const [code_hash, code_hash_without_docs] = [hashOfCode(tested), hashOfCode(tested, isDocumentation)];
  return { version: { code_hash, code_hash_without_docs, left_behind }, edited };
}
