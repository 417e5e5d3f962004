import type { Feature } from "@pmf/core/checks/features/feature";
import { logPath } from "@pmf/core/checks/features/record-paths";
import { readTime, timestamp } from "@pmf/core/parse/dates";
import { jsonBytes, JsonDocument } from "@pmf/core/parse/json-document";
import { readStored } from "@pmf/core/parse/stored";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { asObject, type JsonObject } from "@pmf/core/support/values";
import { quote } from "@pmf/core/support/words";
import * as z from "zod/mini";
import type { CacheHitType, CacheLevel } from "./cache-levels.js";
import { requirePhase } from "./phases.js";
import { type RecordStore, requireName } from "./record-store.js";

const DAY_MS = 86_400_000;

const logSchema = z.object({
  updated_at: z.optional(z.unknown()),
  current_phase: z.optional(z.unknown()),
  events: z.nullish(z.array(z.unknown())),
});

export interface CacheHit {
  readonly level: CacheLevel;
  readonly key: string;
  readonly type: CacheHitType;
  readonly skill?: string;
}

export interface Entry {
  readonly eventType: string;
  readonly summary: string;
  readonly phase?: string;
  readonly artifacts?: readonly string[];
  readonly metrics?: JsonObject;
  readonly actor?: string;
  readonly status?: string;
  /** Why the event is recorded after the fact. */
  readonly retroactiveReason?: string;
  readonly cacheHit?: CacheHit;
  /** What pmf test saw of a run. */
  readonly measured?: JsonObject;
}

export function eventOf(
  {
    eventType,
    phase,
    summary,
    artifacts = [],
    metrics = {},
    actor,
    status = "recorded",
    retroactiveReason,
    cacheHit,
    measured,
  }: Entry,
  time: number,
): JsonObject {
  return {
    timestamp: timestamp(time),
    event_type: eventType,
    phase: phase ?? null,
    summary,
    artifacts,
    metrics,
    actor,
    status,
    recording_mode: retroactiveReason === undefined ? "contemporaneous" : "retroactive",
    retroactive_reason: retroactiveReason,
    cache_hit: cacheHit && { ...cacheHit, skill: cacheHit.skill ?? null },
    measured,
  };
}

/** The feature's log with one more event. `newPhase` is given when the event moves the feature there. */
export function logWith(store: RecordStore, name: string, given: JsonObject, newPhase?: string): Writes {
  const event = { ...given, actor: given.actor ?? store.actor() };
  const file = store.log(name);
  const path = logPath(store.config, name);
  const now = timestamp(Date.now());
  if (!file)
    return new Map([
      [
        path,
        jsonBytes({ version: "1.0", feature: name, started_at: given.timestamp, updated_at: now, events: [event] }),
      ],
    ]);
  const log = readStored(file, logSchema);
  const document = new JsonDocument(file.bytes).add(["events"], event);
  if (log.updated_at !== undefined) document.set(["updated_at"], now);
  if (log.current_phase !== undefined && newPhase !== undefined) document.set(["current_phase"], newPhase);
  return new Map([[path, document.bytes]]);
}

/** An edit of a state, with the event that tells of it. */
export function withEvent(
  store: RecordStore,
  feature: Feature,
  document: JsonDocument,
  entry: Entry,
): { writes: Writes } {
  const event = eventOf({ phase: feature.writtenPhase?.text, ...entry }, Date.now());
  return { writes: new Map([...logWith(store, feature.subject, event), [feature.path, document.bytes]]) };
}

/** Throws for a log that could not be added to. */
export function requireSoundLog(store: RecordStore, name: string): void {
  const file = store.log(name);
  if (file) readStored(file, logSchema);
}

function momentFor(store: RecordStore, name: string, given: string | undefined, isRetroactive: boolean): number {
  const time = given === undefined ? Date.now() : readTime(given);
  if (time === undefined)
    throw new UserError(`${quote(given ?? "")} is not a time. Write it like 2026-05-04T09:30:00Z.`);
  // One mistyped year would make every later event older than the last.
  const horizon = Date.now() + DAY_MS;
  if (time > horizon) throw new UserError(`${timestamp(time)} is in the future. Give the time at which it happened.`);
  const file = store.log(name);
  const events = (file && readStored(file, logSchema).events) ?? [];
  // A retroactive event at the end does not turn the log's clock back.
  const times = events.map((event) => readTime(asObject(event).timestamp) ?? 0);
  const last = times.reduce((latest, other) => (other > horizon ? latest : Math.max(latest, other)), 0);
  if (Math.floor(time / 1000) >= Math.floor(last / 1000) || isRetroactive) return time;
  throw new UserError(
    `${timestamp(time)} is before the log's last event, at ${timestamp(last)}. To record it anyway, add --retroactive and --retroactive-reason.`,
  );
}

/** Appends an event. A cache hit goes to the state too. A log may exist without a feature, but none is started without one. */
export function planEntry(
  store: RecordStore,
  name: string,
  entry: Entry,
  givenTime?: string,
): { writes: Writes; event: JsonObject } {
  const isLogOnly =
    !entry.cacheHit && !store.featureNames().includes(name) && store.log(requireName(name, "a feature")) !== undefined;
  const feature: Feature | undefined = isLogOnly ? undefined : store.feature(name);
  const isOwnPhase = feature?.phases.some(({ key }) => key === entry.phase);
  if (entry.phase !== undefined && feature && !isOwnPhase) requirePhase(entry.phase, store.config);

  const phase = entry.phase ?? feature?.writtenPhase?.text;
  const event = eventOf(
    { ...entry, phase, actor: entry.actor ?? store.actor() },
    momentFor(store, name, givenTime, entry.retroactiveReason !== undefined),
  );
  const writes = new Map(logWith(store, name, event));
  if (entry.cacheHit && feature) {
    const hit = {
      timestamp: event.timestamp,
      ...asObject(event.cache_hit),
      event_type: entry.eventType,
      phase: event.phase,
    };
    writes.set(feature.path, new JsonDocument(feature.file.bytes).add(["cache_hits"], hit).bytes);
  }
  return { writes, event };
}

export function planCacheHit(
  store: RecordStore,
  name: string,
  cacheHit: CacheHit,
): { writes: Writes; event: JsonObject } {
  const isMiss = cacheHit.type === "miss";
  const summary = isMiss ? `Nothing cached for ${cacheHit.key}.` : `Reused ${cacheHit.key} from ${cacheHit.level}.`;
  return planEntry(store, name, { eventType: isMiss ? "cache_miss" : "cache_hit", summary, cacheHit });
}
