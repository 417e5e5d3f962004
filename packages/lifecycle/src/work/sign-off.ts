import { phasesOf } from "@pmf/core/checks/features/phase-order";
import { GATED_PHASES } from "@pmf/core/checks/features/phase-outputs";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { withEvent } from "../records/log-entry.js";
import { requirePhase, spellingIn } from "../records/phases.js";
import type { RecordStore } from "../records/record-store.js";
import { withSharedFiles } from "../records/shared-files.js";
import { recordDetails, requirePullNumber } from "./move-details.js";

export function planApproval(store: RecordStore, name: string, by: string, givenPhase = "review"): { writes: Writes } {
  const feature = store.feature(name);
  const phase = spellingIn(feature, requirePhase(givenPhase, store.config));
  const document = new JsonDocument(feature.file.bytes);
  for (const [key, value] of Object.entries({ gate_passed: true, approved_by: by, approved_at: timestamp(Date.now()) }))
    document.set(["phases", phase, key], value);
  return withEvent(store, feature, document, { eventType: "gate_passed", summary: `${by} approved ${phase}.` });
}

export function planWaiver(store: RecordStore, name: string, givenPhase: string, reason: string): { writes: Writes } {
  const feature = store.feature(name);
  const phase = requirePhase(givenPhase, store.config);
  if (![...GATED_PHASES, ...phasesOf(feature.workType, store.config)].includes(phase))
    throw new UserError(`${phase} has no gate, so there is nothing to waive.`);
  const path = ["phases", spellingIn(feature, phase)];
  const document = new JsonDocument(feature.file.bytes)
    .set([...path, "waived_reason"], reason)
    .set([...path, "waived_by"], store.actor());
  return withEvent(store, feature, document, { eventType: "gate_waived", summary: `Waived ${phase}: ${reason}` });
}

/** Records the pull request's number, in any phase and with no move. */
export function planPullRequest(store: RecordStore, name: string, pr: string): { writes: Writes; number: number } {
  const [feature, number] = [store.feature(name), requirePullNumber(pr)];
  const document = new JsonDocument(feature.file.bytes);
  recordDetails(document, feature, { pr });
  const { writes } = withEvent(store, feature, document, {
    eventType: "pr_recorded",
    summary: `Its pull request is number ${number}.`,
  });
  return { writes: withSharedFiles(store, name, writes), number };
}
