import type { Feature } from "@pmf/core/checks/features/feature";
import { CANCELLED, COMPLETE, SETTLED_STATUSES } from "@pmf/core/checks/features/vocabulary";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { valueAt } from "@pmf/core/support/values";
import { listed } from "@pmf/core/support/words";
import { eventOf, logWith } from "./log-entry.js";
import { followStatus, type MoveDetails, recordDetails } from "./move-details.js";
import { nextPhase, phasesOf, requirePhase, routeThrough, spellingIn } from "./phases.js";
import type { RecordStore } from "./record-store.js";
import { requireSmokePasses } from "./smoke-evidence.js";
import { dropWallTime, timeMove, totalWallTime } from "./timing.js";

export interface Move extends MoveDetails {
  readonly to?: string;
  /** Needed to skip a phase, or to go back. */
  readonly reason?: string;
}

export interface Advance {
  readonly writes: Writes;
  readonly from: string | undefined;
  /** As the file spells it. */
  readonly to: string;
  readonly skipped: readonly string[];
}

const isEnd = (phase: string): boolean => phase === COMPLETE || phase === CANCELLED;

/** Plans a phase change: state, timing and log together. */
export function planAdvance(store: RecordStore, name: string, move: Move): Advance {
  const feature = store.feature(name);
  const { to, skipped, isForward } = destination(store, feature, move);
  if (isForward && (to === "merge" || skipped.includes("merge"))) requireSmokePasses(store);

  const now = Date.now();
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
  for (const phase of skipped.filter((one) => !isSettled(one))) mark(phase, { status: "skipped", reason: move.reason });
  if (valueAt(feature.data, ["phases", spell(to), "status"]) === "skipped" && !isEnd(to))
    document.remove(["phases", spell(to), "reason"]);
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
