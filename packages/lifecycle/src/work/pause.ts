import { Feature, startOf } from "@pmf/core/checks/features/feature";
import type { Config } from "@pmf/core/engine/config";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { JsonDocument } from "@pmf/core/parse/json-document";
import { SourceFile } from "@pmf/core/parse/source-file";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { asNumber, asObject } from "@pmf/core/support/values";
import { withEvent } from "../records/log-entry.js";
import type { RecordStore } from "../records/record-store.js";

export function planPause(store: RecordStore, name: string, reason: string): { writes: Writes } {
  const feature = store.feature(name);
  if (feature.hasEnded || feature.pause)
    throw new UserError(
      `${name} is ${feature.pause ? "paused already" : (feature.phase ?? "")}, so there is nothing to pause.`,
    );
  const document = new JsonDocument(feature.file.bytes);
  // The record of a pause that was lifted by hand is kept.
  if (Object.keys(asObject(feature.data.paused)).length > 0) document.add(["pauses"], feature.data.paused);
  document.set(["paused"], { paused_at: timestamp(Date.now()), paused_reason: reason });
  return withEvent(store, feature, document, { eventType: "paused", summary: `Paused: ${reason}` });
}

/** The feature with its pause ended, and those minutes taken off its phase. */
export function resumed(feature: Feature, now: number, config: Config): Feature {
  const { pause } = feature;
  if (!pause) return feature;
  const document = new JsonDocument(feature.file.bytes)
    .add(["pauses"], {
      timestamp: timestamp(pause.since ?? now),
      ...asObject(feature.data.paused),
      resumed_at: timestamp(now),
    })
    .set(["paused"], false);
  const entry = feature.timedPhases.find(({ phase }) => phase === feature.phase);
  if (entry && pause.since !== undefined) {
    const minutes =
      Math.max(now - Math.max(pause.since, startOf(entry) ?? 0), 0) / 60_000 +
      (asNumber(entry.data.paused_minutes) ?? 0);
    document.set(["timing", "phases", entry.key, "paused_minutes"], Math.floor(minutes * 100) / 100);
  }
  const file = new SourceFile(feature.path, document.bytes);
  return new Feature(file, parseJson(file).data ?? {}, config);
}

export function planResume(store: RecordStore, name: string): { writes: Writes } {
  const feature = store.feature(name);
  if (!feature.pause) throw new UserError(`${name} is not paused. pmf status --paused lists those that are.`);
  return withEvent(store, feature, new JsonDocument(resumed(feature, Date.now(), store.config).file.bytes), {
    eventType: "resumed",
    summary: "Resumed.",
  });
}
