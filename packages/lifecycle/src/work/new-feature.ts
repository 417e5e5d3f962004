import { phasesOf } from "@pmf/core/checks/features/phase-order";
import { statePath } from "@pmf/core/checks/features/record-paths";
import { WORK_TYPES, workTypeOf } from "@pmf/core/checks/features/vocabulary";
import { timestamp } from "@pmf/core/parse/dates";
import { jsonBytes } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { didYouMean, listed, quote } from "@pmf/core/support/words";
import { eventOf, logWith } from "../records/log-entry.js";
import { type RecordStore, requireName } from "../records/record-store.js";
import { withSharedFiles } from "../records/shared-files.js";

export function planFeature(store: RecordStore, name: string, writtenType: string): { writes: Writes; phase: string } {
  requireName(name, "a feature");
  const type = workTypeOf(writtenType);
  if (!type)
    throw new UserError(
      `${quote(writtenType)} is no work type.${didYouMean(writtenType, WORK_TYPES) || ` Use ${listed(WORK_TYPES)}.`}`,
    );
  // On macOS and Windows, two names that differ in case are one folder.
  const taken = store.featureNames().find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken !== undefined)
    throw new UserError(`the feature ${quote(taken)} exists already. Choose another name, or go on with pmf advance.`);

  const now = Date.now();
  const started_at = timestamp(now);
  const [phase = "implement"] = phasesOf(type, store.config);
  const state = {
    name,
    work_type: type,
    current_phase: phase,
    created: started_at,
    phases: { [phase]: { status: "in_progress", started_at } },
    tasks: [],
    complexity: { cu_version: 2, factors_applied: [] },
    timing: { session_start: started_at, phases: { [phase]: { started_at } } },
    cache_hits: [],
  };
  const log = logWith(
    store,
    name,
    eventOf({ eventType: "phase_started", phase, summary: `Started as ${type}.` }, now),
    phase,
  );
  return {
    phase,
    writes: withSharedFiles(store, name, new Map([...log, [statePath(store.config, name), jsonBytes(state)]])),
  };
}
