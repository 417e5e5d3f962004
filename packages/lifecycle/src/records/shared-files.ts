import { pullNumberOf } from "@pmf/core/checks/features/citations";
import type { Feature } from "@pmf/core/checks/features/feature";
import { sharedPath, statePath } from "@pmf/core/checks/features/record-paths";
import { featureIn } from "@pmf/core/checks/features/records";
import { isDone } from "@pmf/core/checks/features/task-status";
import { CANCELLED, COMPLETE, SETTLED_STATUSES } from "@pmf/core/checks/features/vocabulary";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { asObject, asText, type JsonObject } from "@pmf/core/support/values";
import { clip, listed } from "@pmf/core/support/words";
import type { RecordStore } from "./record-store.js";

// The shared files that repeat where a feature stands. Each is kept in step only where the repository has it.

interface Change {
  /** Absent for a new feature. */
  readonly before: Feature | undefined;
  readonly after: Feature;
  readonly now: string;
}

type Keeper = (document: JsonDocument, entries: readonly JsonObject[], change: Change) => void;

const statusOf = ({ isFinished, hasEnded }: Feature, whenFinished: string): string =>
  isFinished ? whenFinished : hasEnded ? CANCELLED : "in_progress";

const registry: Keeper = (document, entries, { before, after }) => {
  const { subject: name, phase } = after;
  if (before?.phase === phase) return;
  const status = statusOf(after, "shipped");
  const index = entries.findIndex(({ id }) => id === name);
  if (index < 0) document.add(["features"], { id: name, name, status, phase });
  else document.set(["features", index, "status"], status).set(["features", index, "phase"], phase);
};

const isMerged = (feature: Feature | undefined): boolean =>
  feature !== undefined &&
  (feature.isFinished ||
    (feature.phase === "docs" &&
      !feature.skipOf("merge") &&
      SETTLED_STATUSES.has(String(feature.phaseData("merge").status))));

const changeLog: Keeper = (document, events, { before, after, now }) => {
  if (!isMerged(after)) return;
  const [{ subject, workType = "feature" }, pr_number] = [after, pullNumberOf(after)];
  const last = events.findLastIndex(({ feature }) => feature === subject);
  const lastPull = events[last]?.pr_number;
  if (last >= 0 && lastPull === undefined && isMerged(before)) {
    // A fix is often finished before its pull request is opened.
    if (pr_number !== undefined) document.set(["events", last, "pr_number"], pr_number);
    return;
  }
  if (last >= 0 ? lastPull === pr_number : isMerged(before)) return;
  const done = after.tasks.filter(isDone).flatMap(({ data }) => asText(data.title) ?? []);
  document.add(["events"], {
    timestamp: now,
    event_type: "merge",
    change_type: workType,
    title: asText(after.data.title) ?? subject,
    summary: clip(`The ${workType} ${subject} is done${done.length > 0 ? `: ${listed(done, "and")}` : ""}.`, 500),
    feature: subject,
    pr_number,
  });
};

const monitoring: Keeper = (document, cases, { before, after, now }) => {
  const { subject, phase = "no phase", tasks } = after;
  if (before?.phase === phase) return;
  const snapshot = {
    timestamp: now,
    label: phase,
    summary: before ? `Moved from ${before.phase ?? "no phase"} to ${phase}.` : `Started in ${phase}.`,
    metrics: { tasks_total: tasks.length, tasks_done: tasks.filter(isDone).length },
  };
  const fields = { feature: subject, status: statusOf(after, COMPLETE), updated_at: now };
  // A case that was written by hand often has its month after the name.
  const isNamed = ({ feature, case_id }: JsonObject): boolean =>
    feature === undefined
      ? [case_id, asText(case_id)?.replace(/-\d{4}(?:-\d\d){1,2}$/, "")].includes(subject)
      : feature === subject;
  const index = cases.findLastIndex(isNamed);
  if (index < 0) {
    const [work_type, started_at] = [after.workType, after.writtenCreated?.text ?? now];
    document.add(["cases"], {
      case_id: subject,
      title: subject,
      work_type,
      started_at,
      ...fields,
      snapshots: [snapshot],
    });
    return;
  }
  for (const [key, value] of Object.entries(fields)) document.set(["cases", index, key], value);
  if (Array.isArray(cases[index]?.snapshots ?? [])) document.add(["cases", index, "snapshots"], snapshot);
};

const KEEPERS = [
  ["registry", "features", registry],
  ["changeLog", "events", changeLog],
  ["monitoring", "cases", monitoring],
] as const;

/** The writes to a feature's own files, with what follows from them. A broken shared file is INVALID_JSON's to report. */
export function withSharedFiles(store: RecordStore, name: string, writes: Writes): Writes {
  const [before, after] = [store, store.after(writes)].map((records) => {
    const file = records.read(statePath(store.config, name));
    return file && featureIn(store.config)(file);
  });
  const now = timestamp(Date.now());
  const shared = KEEPERS.flatMap(([kind, key, keep]): [string, Buffer][] => {
    const file = store.read(sharedPath(store.config, kind));
    const data = file && parseJson(file).data;
    const entries = data?.[key];
    if (!file || !after || !Array.isArray(entries)) return [];
    const document = new JsonDocument(file.bytes);
    keep(document, entries.map(asObject), { before, after, now });
    if (document.bytes.equals(file.bytes)) return [];
    if (data?.updated !== undefined) document.set(["updated"], now);
    return [[file.path, document.bytes]];
  });
  return new Map([...writes, ...shared]);
}
