import * as z from "zod/mini";
import { jsonBytes, JsonDocument } from "../edit/json-document.js";
import type { Feature } from "../model/feature.js";
import { logPath } from "../model/record-paths.js";
import { readTime, timestamp } from "../read/dates.js";
import { readStored } from "../read/stored.js";
import type { Writes } from "../store/project-files.js";
import { UserError } from "../support/errors.js";
import { asObject, type JsonObject } from "../support/values.js";
import { quote } from "../support/words.js";
import type { CacheHitType, CacheLevel } from "./cache-terms.js";
import { type Desk, requireName } from "./desk.js";
import { requirePhase } from "./phases.js";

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
}

export function eventOf(
  {
    eventType,
    phase,
    summary,
    artifacts = [],
    metrics = {},
    actor = "human_or_agent",
    status = "recorded",
    retroactiveReason,
    cacheHit,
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
  };
}

/** The feature's log with one more event. `newPhase` is given when the event moves the feature there. */
export function logWith(desk: Desk, name: string, event: JsonObject, newPhase?: string): Writes {
  const file = desk.log(name);
  const path = logPath(desk.config, name);
  const now = timestamp(Date.now());
  if (!file)
    return new Map([
      [
        path,
        jsonBytes({ version: "1.0", feature: name, started_at: event.timestamp, updated_at: now, events: [event] }),
      ],
    ]);
  const log = readStored(file, logSchema);
  const document = new JsonDocument(file.bytes).add(["events"], event);
  if (log.updated_at !== undefined) document.set(["updated_at"], now);
  if (log.current_phase !== undefined && newPhase !== undefined) document.set(["current_phase"], newPhase);
  return new Map([[path, document.bytes]]);
}

function momentFor(desk: Desk, name: string, given: string | undefined, isRetroactive: boolean): number {
  const time = given === undefined ? Date.now() : readTime(given);
  if (time === undefined)
    throw new UserError(`${quote(given ?? "")} is not a time. Write it like 2026-05-04T09:30:00Z.`);
  // One mistyped year would make every later event older than the last.
  const horizon = Date.now() + DAY_MS;
  if (time > horizon) throw new UserError(`${timestamp(time)} is in the future. Give the time at which it happened.`);
  const file = desk.log(name);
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
  desk: Desk,
  name: string,
  entry: Entry,
  givenTime?: string,
): { writes: Writes; event: JsonObject } {
  const isLogOnly =
    !entry.cacheHit && !desk.featureNames().includes(name) && desk.log(requireName(name, "a feature")) !== undefined;
  const feature: Feature | undefined = isLogOnly ? undefined : desk.feature(name);
  const isOwnPhase = feature?.phases.some(({ key }) => key === entry.phase);
  if (entry.phase !== undefined && feature && !isOwnPhase) requirePhase(entry.phase, desk.config);

  const phase = entry.phase ?? feature?.writtenPhase?.text;
  const event = eventOf({ ...entry, phase }, momentFor(desk, name, givenTime, entry.retroactiveReason !== undefined));
  const writes = new Map(logWith(desk, name, event));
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

export function planCacheHit(desk: Desk, name: string, cacheHit: CacheHit): { writes: Writes; event: JsonObject } {
  const isMiss = cacheHit.type === "miss";
  const summary = isMiss ? `Nothing cached for ${cacheHit.key}.` : `Reused ${cacheHit.key} from ${cacheHit.level}.`;
  return planEntry(desk, name, { eventType: isMiss ? "cache_miss" : "cache_hit", summary, cacheHit });
}
