import { pullNumberOf } from "@pmf/core/checks/features/citations";
import { blockersOf } from "@pmf/core/checks/features/dependencies";
import { documentPath } from "@pmf/core/checks/features/documents";
import type { Feature } from "@pmf/core/checks/features/feature";
import { eventsIn } from "@pmf/core/checks/features/log";
import { routeThrough } from "@pmf/core/checks/features/phase-order";
import { DOCUMENT_OF_PHASE } from "@pmf/core/checks/features/phase-outputs";
import { isDone, isSettled } from "@pmf/core/checks/features/task-status";
import { unique } from "@pmf/core/support/lists";
import { asList, asText } from "@pmf/core/support/values";
import { count } from "@pmf/core/support/words";
import type { RecordStore } from "../records/record-store.js";

export interface Batches {
  /** The open tasks in groups. Those of one group wait only for earlier groups, and so can run together. */
  readonly batches: readonly (readonly string[])[];
  /** The open tasks that are blocked, wait for one that is, or wait for each other. */
  readonly held: readonly string[];
}

export function batchesOf({ tasks }: Feature): Batches {
  const batches: string[][] = [];
  for (let open = tasks.filter((task) => !isSettled(task)); ;) {
    const ready = open.filter((task) => !task.status.includes("blocked") && blockersOf(task, open).length === 0);
    if (ready.length === 0) return { batches, held: open.map(({ id }) => id) };
    batches.push(ready.map(({ id }) => id));
    open = open.filter((task) => !ready.includes(task));
  }
}

/** What an earlier phase has left for the later ones. */
export interface PhaseOutput {
  readonly phase: string;
  /** Its document, and the artifacts that were logged in it. */
  readonly files: readonly string[];
  readonly summary: string | null;
}

export function outputsBefore(store: RecordStore, feature: Feature): PhaseOutput[] {
  const { config } = store;
  const events = eventsIn(store.log(feature.subject), config);
  const pull = pullNumberOf(feature);
  const approver = feature.approverOf("review");
  const summaries = new Map([
    ["tasks", count(feature.tasks.length, "task")],
    ["implement", `${feature.tasks.filter(isDone).length} of ${count(feature.tasks.length, "task")} done`],
    ["test", asText(events.findLast(({ type }) => type === "test_run")?.data.summary)],
    ["review", approver && `approved by ${approver}`],
    ["merge", pull === undefined ? undefined : `pull request ${pull}`],
  ]);
  const route = routeThrough(feature, config, feature.phase);
  return route.slice(0, Math.max(route.indexOf(feature.phase ?? ""), 0)).flatMap((phase): PhaseOutput | [] => {
    const kind = DOCUMENT_OF_PHASE.get(phase);
    const document = kind && store.read(documentPath(config, kind, feature.subject))?.path;
    const artifacts = events.flatMap((event) => (event.phase === phase ? asList(event.data.artifacts) : []));
    const files = unique([document, ...artifacts].flatMap((path) => asText(path) ?? []));
    const [waiver, skip] = [feature.waiverOf(phase), feature.skipOf(phase)];
    const summary = skip
      ? `skipped: ${skip.reason ?? "no reason is recorded"}`
      : waiver === undefined
        ? summaries.get(phase)
        : `waived: ${waiver}`;
    return files.length > 0 || summary !== undefined ? { phase, files, summary: summary ?? null } : [];
  });
}
