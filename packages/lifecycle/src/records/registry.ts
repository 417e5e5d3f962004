import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { CANCELLED, COMPLETE } from "@pmf/core/checks/features/vocabulary";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { asObject } from "@pmf/core/support/values";
import type { RecordStore } from "./record-store.js";

/** The feature registry with a feature in its new phase, where the repository keeps one. A broken one is INVALID_JSON's to report. */
export function registryWith(store: RecordStore, name: string, phase: string): Writes {
  const file = store.read(sharedPath(store.config, "registry"));
  const data = file && parseJson(file).data;
  if (!file || !Array.isArray(data?.features)) return new Map();
  const status = phase === COMPLETE ? "shipped" : phase === CANCELLED ? CANCELLED : "in_progress";
  const index = data.features.findIndex((entry) => asObject(entry).id === name);
  const document = new JsonDocument(file.bytes);
  if (index < 0) document.add(["features"], { id: name, name, status, phase });
  else document.set(["features", index, "status"], status).set(["features", index, "phase"], phase);
  if (data.updated !== undefined) document.set(["updated"], timestamp(Date.now()));
  return new Map([[file.path, document.bytes]]);
}
