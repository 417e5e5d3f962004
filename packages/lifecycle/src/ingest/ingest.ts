import { showDataPath } from "@pmf/core/checks/features/adapters/data-path";
import { type FieldMapping, readMapping } from "@pmf/core/checks/features/adapters/mapping";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { readTime, timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes } from "@pmf/core/parse/json-document";
import { treePath } from "@pmf/core/parse/paths";
import type { SourceFile } from "@pmf/core/parse/source-file";
import { locate } from "@pmf/core/run/locate";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { groupBy } from "@pmf/core/support/lists";
import { asObject, type JsonObject } from "@pmf/core/support/values";
import { clip } from "@pmf/core/support/words";
import { existsSync, realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import { rewritten } from "../merge/rewrite.js";
import type { RecordStore } from "../records/record-store.js";
import type { Adapter } from "./adapter.js";
import { INGESTED } from "./figures.js";
import { placementsOf, withPlacement } from "./placements.js";
import { asError, readReply, valueIn } from "./reply.js";

/** The shared files are read by agents, and committed. */
const MAX_VALUES = 500;

export interface Ingest {
  readonly writes: Writes;
  /** When the reply was made, or else now. */
  readonly timestamp: string;
  readonly mapped: readonly { readonly file: string; readonly name: string; readonly value: unknown }[];
  readonly left_out: readonly { readonly source_path: string; readonly reason: string }[];
}

function requireInShared(store: RecordStore, path: string): void {
  const { shared } = featureSettings(store.config).paths;
  const folder = locate(store.repository, shared);
  let existing = locate(store.repository, path);
  while (!existsSync(existing)) existing = dirname(existing);
  if (existsSync(folder) && treePath(relative(realpathSync(folder), realpathSync(existing))) === undefined)
    throw new UserError(
      `${path} lies behind a link that leads out of ${shared}. Replace the link. Nothing was written.`,
    );
}

function ingestInto(
  store: RecordStore,
  path: string,
  fields: readonly FieldMapping[],
  reply: unknown,
  origin: { readonly source: string; readonly timestamp: string },
): Omit<Ingest, "timestamp"> {
  requireInShared(store, path);
  const file = store.read(path);
  const { data: before = {}, fault } = file ? parseJson(file) : {};
  if (fault) throw asError(fault);
  const results = fields.map((field) => ({ ...placementsOf(field, reply, before), written: field.written }));
  const left_out = results.flatMap((one) =>
    one.is === "left" ? { source_path: one.written.source_path, reason: one.why } : [],
  );
  const placements = results.flatMap((one) =>
    one.is === "found"
      ? one.placements.map((placement) => ({ ...placement, isEstimate: one.written.data_type === "estimated" }))
      : [],
  );
  if (placements.length === 0) return { writes: new Map(), mapped: [], left_out };
  if (placements.length > MAX_VALUES)
    throw new UserError(
      `the reply has ${placements.length} values for ${path}, and at most ${MAX_VALUES} are taken. Ask for fewer rows. Nothing was written.`,
    );

  const origins = placements.map(({ target, value, isEstimate }): [string, JsonObject] => [
    showDataPath(target),
    { ...origin, data_type: isEstimate ? "estimated" : "measured", ...(!Array.isArray(value) && { value }) },
  ]);
  const after = {
    ...placements.reduce((data, placement) => withPlacement(data, placement, path), before),
    ...(before.updated !== undefined && { updated: timestamp(Date.now()) }),
    [INGESTED]: { ...asObject(before[INGESTED]), ...Object.fromEntries(origins) },
  };
  return {
    writes: new Map([[path, file ? rewritten(file.bytes, before, after) : jsonBytes(after)]]),
    mapped: placements.map(({ target, value }) => ({ file: path, name: showDataPath(target), value })),
    left_out,
  };
}

/** Checks a service's reply against its adapter's schema, and maps it into the shared files. */
export function planIngest(store: RecordStore, adapter: Adapter, replyFile: SourceFile): Ingest {
  const { fields, time, faults } = readMapping(adapter.read("mapping"), store.config);
  const fatal = faults.find(({ isFatal }) => isFatal);
  if (fatal) throw asError(fatal);
  const reply = readReply(replyFile, adapter.read("schema"));
  const origin = {
    source: adapter.service,
    timestamp: timestamp(readTime([time && valueIn(reply, time)].flat()[0]) ?? Date.now()),
  };
  const parts = [...groupBy(fields, ({ file }) => file)].map(([path, own]) =>
    ingestInto(store, path, own, reply, origin),
  );
  const left_out = [
    ...faults.map(({ item, message, hint }) => ({ source_path: item, reason: `${message}. ${hint}` })),
    ...parts.flatMap((part) => part.left_out),
  ];
  const mapped = parts.flatMap((part) => part.mapped);
  if (mapped.length === 0) {
    const why =
      left_out.map(({ source_path, reason }) => `${source_path}: ${reason}`).join("; ") || "the mapping is empty";
    throw new UserError(
      `${replyFile.path} has nothing to map (${clip(why, 400)}). Hold the reply against ${adapter.read("mapping").path}.`,
    );
  }
  return { writes: new Map(parts.flatMap(({ writes }) => [...writes])), timestamp: origin.timestamp, mapped, left_out };
}
