import type { Feature } from "@pmf/core/checks/features/feature";
import { nextPhase, phasesOf, routeThrough } from "@pmf/core/checks/features/phase-order";
import { CANCELLED, COMPLETE, SETTLED_STATUSES } from "@pmf/core/checks/features/vocabulary";
import type { Finding } from "@pmf/core/engine/finding";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { valueAt } from "@pmf/core/support/values";
import { listed } from "@pmf/core/support/words";
import { passGates } from "../records/gate.js";
import { eventOf, logWith } from "../records/log-entry.js";
import { requirePhase, spellingIn } from "../records/phases.js";
import type { RecordStore } from "../records/record-store.js";
import { Refusal } from "../records/refusal.js";
import { withSharedFiles } from "../records/shared-files.js";
import { smokeLacks } from "../runs/smoke-evidence.js";
import { followStatus, type MoveDetails, recordDetails } from "./move-details.js";
import { resumed } from "./pause.js";
import { dropWallTime, timeMove, totalWallTime } from "./timing.js";

export interface Move extends MoveDetails {
  readonly to?: string;
  /** Needed to skip a phase, or to go back. */
  readonly reason?: string;
  /** Why the phase that is left needs no output. */
  readonly waive?: string;
}

export interface Advance {
  readonly writes: Writes;
  readonly from: string | undefined;
  /** As the file spells it. */
  readonly to: string;
  readonly skipped: readonly string[];
}

const isEnd = (phase: string): boolean => phase === COMPLETE || phase === CANCELLED;

/** Plans a phase change in the feature's own files: state, timing and log together. */
export function planMove(store: RecordStore, name: string, move: Move, now = Date.now()): Advance {
  const feature = resumed(store.feature(name), now, store.config);
  const { to, skipped, isForward } = destination(store, feature, move);
  const noSmoke = isForward && (to === "merge" || skipped.includes("merge")) ? smokeLacks(store) : [];
  if (noSmoke.length > 0) throw new Refusal(noSmoke);

  const document = new JsonDocument(feature.file.bytes);
  const spell = (phase: string): string => spellingIn(feature, phase);
  const isSettled = (phase: string): boolean =>
    feature.phases.some((entry) => entry.phase === phase && SETTLED_STATUSES.has(entry.status ?? ""));
  const mark = (phase: string, fields: Readonly<Record<string, string | undefined>>): void => {
    for (const [key, value] of Object.entries(fields))
      if (value !== undefined) document.set(["phases", spell(phase), key], value);
  };

  document.set([feature.writtenPhase?.key ?? "current_phase"], spell(to));
  if (feature.phase !== undefined && !feature.hasEnded && !isSettled(feature.phase)) {
    mark(
      feature.phase,
      isForward
        ? { status: "complete", completed_at: timestamp(now) }
        : { status: to === CANCELLED ? CANCELLED : "pending" },
    );
  }
  if (feature.phase !== undefined && move.waive !== undefined)
    mark(feature.phase, { waived_reason: move.waive, waived_by: store.actor() });
  for (const phase of skipped.filter((one) => !isSettled(one))) mark(phase, { status: "skipped", reason: move.reason });
  if (valueAt(feature.data, ["phases", spell(to), "status"]) === "skipped" && !isEnd(to))
    document.remove(["phases", spell(to), "reason"]);
  // An approval was of the work as it stood.
  if (!isForward && to !== CANCELLED && to !== "merge" && to !== "docs")
    for (const key of ["gate_passed", "approved_by", "approved_at"])
      if (feature.phaseData("review").approved_by !== undefined) document.remove(["phases", spell("review"), key]);
  // Back in implement, every open task is that phase's again.
  if (to === "implement")
    for (const { data, keyPath } of feature.tasks) if ("opened_in" in data) document.remove([...keyPath, "opened_in"]);
  if (!isEnd(to)) mark(to, { status: "in_progress", started_at: timestamp(now) });
  else if (!isSettled(to) && feature.phases.some(({ phase }) => phase === to)) mark(to, { status: "complete" });
  timeMove(document, feature, to, now);
  if (isEnd(to)) totalWallTime(document, feature, now, isEnd);
  else if (feature.hasEnded) dropWallTime(document, feature);
  if (feature.hasEnded) document.remove(["cancelled_reason"]);
  if (isEnd(to) || feature.hasEnded) followStatus(document, feature, isEnd(to) ? spell(to) : "in_progress");
  recordDetails(document, feature, move);

  const why = move.cancel ?? move.reason;
  const summary = `Moved ${feature.phase === undefined ? "" : `from ${feature.phase} `}to ${to}${skipped.length > 0 ? `, skipping ${listed(skipped, "and")}` : ""}${why === undefined ? "." : `: ${why}`}`;
  const log = logWith(
    store,
    name,
    eventOf({ eventType: "phase_transition", phase: spell(to), summary }, now),
    spell(to),
  );
  return {
    writes: new Map([...log, [feature.path, document.bytes]]),
    from: feature.writtenPhase?.text,
    to: spell(to),
    skipped,
  };
}

export function planAdvance(store: RecordStore, name: string, move: Move): Advance {
  const plan = planMove(store, name, move);
  return { ...plan, writes: withSharedFiles(store, name, plan.writes) };
}

function destination(
  { config }: RecordStore,
  feature: Feature,
  { to: wanted, reason, cancel }: Move,
): { to: string; skipped: string[]; isForward: boolean } {
  const { subject, phase: from } = feature;
  if (from !== undefined && wanted === undefined && cancel === undefined) requirePhase(from, config);
  const to =
    cancel === undefined
      ? wanted === undefined
        ? nextPhase(feature, config)
        : requirePhase(wanted, config)
      : CANCELLED;
  if (to === undefined || (to === CANCELLED && feature.hasEnded))
    throw new UserError(`${subject} is ${from ?? ""} already. To reopen it, give --to PHASE and --reason.`);
  if (to === from) throw new UserError(`${subject} is in ${to} already. Name another phase, or leave --to out.`);
  if (to === CANCELLED) {
    if (cancel === undefined) throw new UserError("cancelling needs a reason. Use --cancel REASON.");
    return { to, skipped: [], isForward: false };
  }

  const route = routeThrough(feature, config, from, to);
  const [start, end] = [route.indexOf(from ?? ""), route.indexOf(to)];
  const isForward = start < end;
  const skipped = route
    .slice(start + 1, Math.max(end, 0))
    .filter((phase) => phasesOf(feature.workType, config).includes(phase));
  if (reason === undefined && (!isForward || skipped.length > 0)) {
    throw new UserError(
      `moving ${subject} to ${to} ${isForward ? `skips ${listed(skipped, "and")}` : "goes back"}. Say why with --reason.`,
    );
  }
  return { to, skipped, isForward };
}

/** A phase change that has passed the gates. A phase that is left without its output is marked, so that later checks recall it. */
export async function gatedAdvance(
  store: RecordStore,
  name: string,
  move: Move,
): Promise<Advance & { warnings: Finding[] }> {
  const plan = await passGates(store, planAdvance(store, name, move));
  const feature = store.feature(name);
  const document = new JsonDocument(plan.writes.get(feature.path) ?? feature.file.bytes);
  for (const { code, item } of plan.warnings)
    if (code === "PHASE_OUTPUT_MISSING") document.set(["phases", spellingIn(feature, item), "output_missing"], true);
  return { ...plan, writes: new Map([...plan.writes, [feature.path, document.bytes]]) };
}
