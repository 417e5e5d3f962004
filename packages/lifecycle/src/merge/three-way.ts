import { readTime } from "@pmf/core/parse/dates";
import type { KeyPath } from "@pmf/core/parse/key-path";
import { compareText, unique } from "@pmf/core/support/lists";
import { asList, asObject, isObject, type JsonObject, valueAt } from "@pmf/core/support/values";
import { isDeepStrictEqual as isSame } from "node:util";
import { mergeTimelines } from "./timelines.js";

/** Three versions of one value. Undefined stands for a key that a version lacks. */
export interface Sides<Value = unknown> {
  readonly base: Value;
  readonly ours: Value;
  readonly theirs: Value;
}

/** The side whose value is to hold where the two differ. */
export type Choice = "ours" | "theirs";

export function mapSides<From, To>({ base, ours, theirs }: Sides<From>, map: (value: From) => To): Sides<To> {
  return { base: map(base), ours: map(ours), theirs: map(theirs) };
}

/** Gives the value for a place where the sides truly disagree. */
export type OnConflict = (path: KeyPath, sides: Sides) => unknown;

const TIMELINES = new Set(["events", "cache_hits", "runs", "transitions", "reviews", "pauses"]);
const LATEST_WINS = new Set(["updated", "updated_at", "last_updated", "generated_at", "reopened_at"]);
/** When both sides record the same step, it happened when the first of them did it. */
const EARLIEST_WINS = new Set(["added_at", "started_at", "ended_at", "completed_at", "approved_at", "paused_at"]);
const SUMS_OF_TIME = new Set(["total_wall_time_minutes", "earlier_minutes", "paused_minutes"]);
/** The keys by which the items of a list are known. */
const IDENTITIES = ["id", "case_id", "factor", "date", "name"];

/** Merges by meaning. The result is the same whichever side is ours, apart from the order of new keys. */
export function mergeValues(sides: Sides, path: KeyPath, onConflict: OnConflict): unknown {
  const { base, ours, theirs } = sides;
  if (isSame(ours, theirs) || isSame(base, theirs)) return ours;
  if (isSame(base, ours)) return theirs;
  if (isObject(ours) && isObject(theirs))
    return newerReport(ours, theirs) ?? mergeObjects(mapSides(sides, asObject), path, onConflict);
  const key = String(path.at(-1));
  if (Array.isArray(ours) && Array.isArray(theirs)) {
    const lists = mapSides(sides, asList);
    return TIMELINES.has(key)
      ? mergeTimelines(lists)
      : (mergeLists(lists, path, onConflict) ?? onConflict(path, sides));
  }
  return mergeMoments(key, ours, theirs) ?? onConflict(path, sides);
}

/** A day's row of a history is worked out as a whole, so mixing two would give figures that never held. */
function newerReport(ours: JsonObject, theirs: JsonObject): JsonObject | undefined {
  return "generated_at" in ours && "generated_at" in theirs ? newerOf(ours, theirs) : undefined;
}

export function newerOf(ours: JsonObject, theirs: JsonObject): JsonObject {
  const timeOf = ({ generated_at, updated }: JsonObject): number => readTime(generated_at ?? updated) ?? 0;
  return (timeOf(ours) - timeOf(theirs) || compareText(JSON.stringify(ours), JSON.stringify(theirs))) > 0
    ? ours
    : theirs;
}

function mergeMoments(key: string, ours: unknown, theirs: unknown): unknown {
  if (SUMS_OF_TIME.has(key) && typeof ours === "number" && typeof theirs === "number") return Math.min(ours, theirs);
  const [ourTime, theirTime] = [readTime(ours), readTime(theirs)];
  if (ourTime === undefined || theirTime === undefined) return undefined;
  const [earlier, later] =
    (ourTime - theirTime || compareText(String(ours), String(theirs))) < 0 ? [ours, theirs] : [theirs, ours];
  return LATEST_WINS.has(key) ? later : EARLIEST_WINS.has(key) ? earlier : undefined;
}

function mergeObjects(sides: Sides<JsonObject>, path: KeyPath, onConflict: OnConflict): JsonObject {
  const entries = unique([...Object.keys(sides.ours), ...Object.keys(sides.theirs)]).map((key): [string, unknown] => [
    key,
    mergeValues(
      mapSides(sides, (side) => valueAt(side, [key])),
      [...path, key],
      onConflict,
    ),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Item by item where the items have names, and as a union where both sides only add. Undefined otherwise. */
function mergeLists(sides: Sides<readonly unknown[]>, path: KeyPath, onConflict: OnConflict): unknown[] | undefined {
  const { base, ours, theirs } = sides;
  const identity = IDENTITIES.find((key) =>
    [base, ours, theirs].every((list) => {
      const names = list.map((item) => valueAt(item, [key]));
      return names.every((name) => ["string", "number"].includes(typeof name)) && unique(names).length === names.length;
    }),
  );
  if (identity === undefined) {
    const onlyAdds = (list: readonly unknown[]): boolean =>
      base.every((item) => list.some((other) => isSame(item, other)));
    const isOfWords = [...ours, ...theirs].every((item) => typeof item === "string");
    return isOfWords || (onlyAdds(ours) && onlyAdds(theirs)) ? mergeTimelines(sides) : undefined;
  }
  const byName = mapSides(sides, (list) => new Map(list.map((item) => [String(valueAt(item, [identity])), item])));
  const order = mergeTimelines({ base: [], ours: [...byName.ours.keys()], theirs: [...byName.theirs.keys()] });
  return order
    .map((name) =>
      mergeValues(
        mapSides(byName, (items) => items.get(String(name))),
        [...path, String(name)],
        onConflict,
      ),
    )
    .filter((item) => item !== undefined);
}
