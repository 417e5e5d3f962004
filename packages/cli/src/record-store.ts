import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { Refusal } from "@pmf/lifecycle/records/refusal";
import type { Session } from "./session.js";
import { printJson, remark } from "./terminal.js";

export interface StoreFlags {
  readonly json?: boolean;
  readonly offline?: boolean;
  readonly config?: string;
}

const PATIENCE_MS = 3000;

/** How a command mends a finding, where that is easier than the rule's own hint. */
const MENDS: Readonly<Record<string, string>> = {
  STATE_NO_CASE_STUDY_LINK:
    "Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",
  CACHE_HITS_EMPTY_POST_V6:
    "Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",
  TASK_LIE: "Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to.",
};

/** Runs a command on the project's records. A gate's refusal is exit 1, with each reason and its mend. */
export async function withRecordStore(
  session: Session,
  flags: StoreFlags,
  work: (store: RecordStore) => Promise<void> | void,
): Promise<void> {
  try {
    await work(await RecordStore.open(session.runOptions(flags, PATIENCE_MS)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const reasons = error.reasons.map(({ code, message, hint }) => ({ code, message, hint: MENDS[code] ?? hint }));
    process.exitCode = 1;
    if (flags.json) printJson({ refused: true, findings: reasons });
    remark(`pmf: ${error.outcome}, since it would add these errors:`);
    for (const { code, message, hint } of reasons) remark(`  ${code}: ${message}. ${hint}`);
  }
}
