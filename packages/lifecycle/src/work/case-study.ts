import { mergeCitations } from "@pmf/core/checks/features/citations";
import { PLACEHOLDER } from "@pmf/core/checks/features/documents";
import type { Feature } from "@pmf/core/checks/features/feature";
import { studyPath } from "@pmf/core/checks/features/record-paths";
import { isDone } from "@pmf/core/checks/features/task-status";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import { isUrl, treePath } from "@pmf/core/parse/paths";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { sum } from "@pmf/core/support/lists";
import { asObject } from "@pmf/core/support/values";
import { listed } from "@pmf/core/support/words";
import { measureAll } from "../measure/velocity.js";
import type { RecordStore } from "../records/record-store.js";
import { blankSections } from "./draft.js";
import { linkStudy } from "./move-details.js";
import { commitmentsOf } from "./review.js";
import { minutesIn } from "./timing.js";

const SECTIONS_BEFORE_FIGURES = 2;

export interface StudyFields {
  readonly successMetrics?: string;
  readonly killCriteria?: string;
  readonly dispatchPattern?: string;
}

/** pmf finish passes a phase in no time. Its work was done in the one before, so the two share a row. */
function phaseTimes({ timedPhases }: Feature): { names: string[]; minutes: number }[] {
  const rows: { names: string[]; minutes: number }[] = [];
  for (const entry of timedPhases) {
    const [name, minutes, last] = [entry.phase.replace(/\W/g, "_"), minutesIn(entry), rows.at(-1)];
    if (minutes === 0 && last) last.names.push(name);
    else if (minutes !== undefined) rows.push({ names: [name], minutes });
  }
  return rows;
}

/** Each figure with its tier: T1 where pmf recorded it, T2 where it rests on what someone declared. */
function figuresOf(feature: Feature, store: RecordStore): [string, string | number, string][] {
  const oneDecimal = (number: number): number => Number(number.toFixed(1));
  const phases = phaseTimes(feature);
  const measurement = measureAll(store.features(), store.config).find((one) => one.feature === feature.subject);
  const misses = feature.cacheEntries.filter((entry) => asObject(entry).type === "miss").length;
  const rows: [string, string | number | null | undefined, string][] = [
    ...phases.map(({ names, minutes }): [string, number, string] => [
      `Minutes in ${listed(names, "and")}`,
      oneDecimal(minutes),
      "T1",
    ]),
    [
      feature.wallMinutes ? "Minutes in all" : "Minutes so far",
      feature.wallMinutes || (phases.length > 0 ? oneDecimal(sum(phases.map(({ minutes }) => minutes))) : undefined),
      "T1",
    ],
    ["Tasks done", `${feature.tasks.filter(isDone).length} of ${feature.tasks.length}`, "T1"],
    ["Cache hits", feature.cacheEntries.length - misses, "T1"],
    ["Cache misses", misses, "T1"],
    ["Complexity units", measurement?.cu, "T2"],
    ["Minutes per unit", measurement?.minutes_per_cu, "T2"],
  ];
  return rows.flatMap(([name, value, tier]): [string, string | number, string][] =>
    value === null || value === undefined ? [] : [[name, value, tier]],
  );
}

/** Starts a study from the measured figures, and links it from the state. */
export function planStudy(store: RecordStore, name: string, fields: StudyFields): { writes: Writes; path: string } {
  const feature = store.feature(name);
  const own = feature.studyLinks.find(({ key, text }) => key !== "parent_case_study" && !isUrl(text));
  const path = (own && treePath(own.text.split("#", 1).join())) || studyPath(store.config, name);
  if (store.read(path))
    throw new UserError(`${path} exists already, and was left as it is. Edit it, or remove it to start again.`);

  const { metric, baseline, target, kill_criteria } = commitmentsOf(store, feature);
  const frontMatter = {
    date_written: timestamp(Date.now()).slice(0, 10),
    feature: name,
    work_type: feature.workType ?? PLACEHOLDER,
    dispatch_pattern: fields.dispatchPattern ?? PLACEHOLDER,
    success_metrics:
      fields.successMetrics ??
      (metric && target && `${metric}: from ${baseline ?? "an unknown baseline"} to ${target}`) ??
      PLACEHOLDER,
    kill_criteria: fields.killCriteria ?? kill_criteria ?? PLACEHOLDER,
  };
  const merged = mergeCitations(feature, store.config).flatMap(({ ref }) =>
    ref.repository === undefined ? ` Its code is in PR #${ref.number}.` : [],
  );
  const sections = blankSections("study", store.config);
  const blocks = [
    ["---", ...Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}`), "---"].join("\n"),
    `# ${name}`,
    ...sections.slice(0, SECTIONS_BEFORE_FIGURES),
    `## Figures\n\nThese come from the feature's state.${merged.join("")}`,
    [
      "| Figure | Value | Tier |",
      "| --- | --- | --- |",
      ...figuresOf(feature, store).map((row) => `| ${row.join(" | ")} |`),
    ].join("\n"),
    ...sections.slice(SECTIONS_BEFORE_FIGURES),
  ];
  const writes = new Map<string, Buffer>([[path, Buffer.from(`${blocks.join("\n\n")}\n`)]]);
  if (!own) {
    const document = new JsonDocument(feature.file.bytes);
    linkStudy(document, feature, path);
    writes.set(feature.path, document.bytes);
  }
  return { writes, path };
}
