import type { FeatureAccount } from "@pmf/core/api/types";
import { accountOf } from "@pmf/core/checks/features/accounts";
import type { Feature } from "@pmf/core/checks/features/feature";
import { dueReviews } from "@pmf/core/checks/features/outlook";
import { WORK_TYPES, workTypeOf } from "@pmf/core/checks/features/vocabulary";
import { type OpenWork, openWorkOf } from "@pmf/core/checks/specs/open-work";
import type { Project } from "@pmf/core/engine/project";
import { readTime } from "@pmf/core/parse/dates";
import { accountLines, namedAccountLines } from "@pmf/core/report/accounts";
import { asObject, asText, type JsonObject } from "@pmf/core/support/values";
import { clip, listed } from "@pmf/core/support/words";
import { requirePhase } from "@pmf/lifecycle/records/phases";
import { type RecordStore, requireName } from "@pmf/lifecycle/records/record-store";
import { type HistoryFilter, historyOf } from "@pmf/lifecycle/status/history";
import { type FeatureStatus, type OpenTask, statusOf } from "@pmf/lifecycle/status/status";
import { reviewLines } from "@pmf/lifecycle/work/review";
import { type Command, InvalidArgumentError } from "commander";
import { cell, readableFeatures } from "../feature-list.js";
import { remindOfHook } from "../installation.js";
import { recordCommand } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark, table } from "../terminal.js";

/** For this long, what an ended feature went without is still listed beside the open ones. */
const RECENT_MS = 7 * 86_400_000;

interface Filters extends StoreFlags {
  readonly open?: boolean;
  readonly paused?: boolean;
  readonly phase?: string;
  readonly type?: string;
}

function featureTable(statuses: readonly FeatureStatus[]): string[] {
  const rows = statuses.map((one) => [
    one.name,
    cell(one.work_type),
    `${cell(one.phase)}${one.paused ? " (paused)" : ""}`,
    cell(one.since?.slice(0, 10) ?? null),
    `${one.tasks_done}/${one.tasks_total}`,
    cell(one.next_phase),
  ]);
  return rows.length > 0 ? table([["FEATURE", "TYPE", "PHASE", "SINCE", "TASKS", "NEXT"], ...rows]) : [];
}

function workTable(works: readonly OpenWork[]): string[] {
  const rows = works.map(({ name, kind, status, tasks_done, tasks_total, open_tasks }) => [
    clip(name, 60),
    kind,
    status,
    `${tasks_done}/${tasks_total}`,
    clip(open_tasks.map(({ id, title }) => id || title).join(", "), 40),
  ]);
  return rows.length > 0 ? table([["NAME", "KIND", "STATUS", "TASKS", "OPEN"], ...rows]) : [];
}

function taskRow({ id, status, title, acceptance, waits_for, can_start }: OpenTask): string[] {
  const readiness = waits_for.length > 0 ? `waits for ${listed(waits_for, "and")}` : can_start ? "can start now" : "";
  return [`  ${id}`, status, title, readiness, acceptance === undefined ? "" : `done when: ${acceptance}`];
}

/** Once a feature has ended, the code goes on changing, and that says nothing of its tests. */
const fullStatus = (store: RecordStore, feature: Feature, project: Project): FeatureStatus & FeatureAccount => ({
  ...statusOf(feature, project, store.presentCode),
  ...accountOf(feature, project, feature.hasEnded ? undefined : store.presentCode),
});

async function showOne(store: RecordStore, name: string, flags: StoreFlags): Promise<void> {
  const project = await store.project();
  const isCalled = ({ name: whole }: OpenWork): boolean =>
    whole.split(" ", 1).join().toLowerCase() === name.toLowerCase();
  const work = store.featureNames().includes(name) ? undefined : openWorkOf(project).find(isCalled);
  if (work) {
    printData(flags, work, [
      ...workTable([work]),
      ...table(work.open_tasks.map(({ id, title }) => [`  ${id}`, title])),
    ]);
    return;
  }
  const status = fullStatus(store, store.feature(name), project);
  printData(flags, status, [
    ...featureTable([status]),
    ...table(status.open_tasks.map(taskRow)),
    ...accountLines(status),
    ...reviewLines(store.feature(name)),
    ...(status.next_step === null ? [] : [`Next: ${status.next_step}`]),
  ]);
}

async function showAll(store: RecordStore, flags: Filters): Promise<void> {
  const project = await store.project();
  const { features, unreadable } = readableFeatures(store);
  const phase = flags.phase === undefined ? undefined : requirePhase(flags.phase, store.config);
  const statuses = features
    .map((feature) => fullStatus(store, feature, project))
    .filter(
      (one) =>
        !(flags.open && one.ended) &&
        !(flags.paused && !one.paused) &&
        one.phase === (phase ?? one.phase) &&
        one.work_type === (flags.type ?? one.work_type),
    )
    .sort((a, b) => Number(a.ended) - Number(b.ended) || Number(a.paused) - Number(b.paused));
  const other = flags.paused || phase !== undefined || flags.type !== undefined ? [] : openWorkOf(project);
  const reviews = dueReviews(project, Date.now());
  const recent = statuses.filter(({ ended, since }) => !ended || Date.now() - (readTime(since) ?? 0) < RECENT_MS);
  const lines = [
    ...featureTable(statuses),
    ...workTable(other),
    ...namedAccountLines(recent),
    ...reviews.map(({ feature, due }) => `Review due since ${due}: pmf review ${feature}`),
  ];
  const whyNone =
    features.length > 0
      ? ["No feature fits."]
      : unreadable.length > 0
        ? []
        : ["There is no feature yet. pmf new starts one."];
  printData(
    flags,
    { features: statuses, unreadable, reviews_due: reviews, other_work: other },
    lines.length > 0 ? lines : whyNone,
  );
}

function eventRow(event: JsonObject): string[] {
  const metrics = Object.entries(asObject(event.metrics)).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  const cells = ["timestamp", "feature", "event_type", "actor"].map((key) => asText(event[key]) ?? "-");
  return [...cells, [asText(event.summary) ?? "", clip(metrics.join(" "), 100)].join(" ")];
}

function workType(text: string): string {
  const type = workTypeOf(text);
  if (!type) throw new InvalidArgumentError(`Use ${listed(WORK_TYPES)}.`);
  return type;
}

function moment(text: string): number {
  const time = readTime(text);
  if (time === undefined) throw new InvalidArgumentError("Write it as YYYY-MM-DD.");
  return time;
}

export function register(program: Command, session: Session): void {
  recordCommand(program, "status", "show open work and the reviews that are due, or one feature with its next step")
    .argument("[name]", "a feature, an OpenSpec change or a Backlog.md task")
    .option("--open", "only what has not ended")
    .option("--paused", "only paused features")
    .option("--phase <phase>", "only features in this phase")
    .option("--type <type>", "only features of this work type", workType)
    .action((name: string | undefined, flags: Filters) =>
      withRecordStore(session, flags, (store) => {
        remindOfHook(store);
        return name === undefined ? showAll(store, flags) : showOne(store, name, flags);
      }),
    );

  recordCommand(program, "history", "list the events of all features, oldest first")
    .option("--since <date>", "only from this day or time on", moment)
    .option("--feature <name>", "only this feature's")
    .option("--type <type>", "only events of this type, such as phase_transition")
    .action((flags: StoreFlags & HistoryFilter) =>
      withRecordStore(session, flags, async (store) => {
        if (flags.feature !== undefined && !store.log(requireName(flags.feature, "a feature")))
          store.feature(flags.feature);
        const { events, unreadable } = historyOf(await store.project(), flags);
        for (const path of unreadable)
          remark(`pmf: warning: ${path} does not parse, so it is left out. pmf check says where.`);
        const rows = events.map(eventRow);
        printData(flags, { events, unreadable }, rows.length > 0 ? table(rows) : ["There is no such event."]);
      }),
    );
}
