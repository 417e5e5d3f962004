import { jsonBytes } from "../edit/json-document.js";
import { statePath } from "../model/record-paths.js";
import { WORK_TYPES, workTypeOf } from "../model/vocabulary.js";
import { timestamp } from "../read/dates.js";
import type { Writes } from "../store/project-files.js";
import { UserError } from "../support/errors.js";
import { didYouMean, listed, quote } from "../support/words.js";
import { type Desk, requireName } from "./desk.js";
import { eventOf, logWith } from "./log-entry.js";
import { phasesOf } from "./phases.js";

export function planFeature(desk: Desk, name: string, writtenType: string): { writes: Writes; phase: string } {
  requireName(name, "a feature");
  const type = workTypeOf(writtenType);
  if (!type)
    throw new UserError(
      `${quote(writtenType)} is no work type.${didYouMean(writtenType, WORK_TYPES) || ` Use ${listed(WORK_TYPES)}.`}`,
    );
  // On macOS and Windows, two names that differ in case are one folder.
  const taken = desk.featureNames().find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken !== undefined)
    throw new UserError(`the feature ${quote(taken)} exists already. Choose another name, or go on with pmf advance.`);

  const now = Date.now();
  const started_at = timestamp(now);
  const [phase = "implement"] = phasesOf(type, desk.config);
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
    desk,
    name,
    eventOf({ eventType: "phase_started", phase, summary: `Started as ${type}.` }, now),
    phase,
  );
  return { phase, writes: new Map([...log, [statePath(desk.config, name), jsonBytes(state)]]) };
}
