import type { Config } from "../../engine/config.js";
import type { Target } from "../../engine/rule.js";
import { type Day, readDate, readTime } from "../../parse/dates.js";
import { jsonPlace } from "../../parse/json.js";
import type { KeyPath } from "../../parse/key-path.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import type { Place, SourceFile } from "../../parse/source-file.js";
import {
  asBoolean,
  asList,
  asNumber,
  asObject,
  asText,
  isEmpty,
  isObject,
  type JsonObject,
  valueAt,
} from "../../support/values.js";
import { phaseNamesOf } from "./settings.js";
import { CANCELLED, COMPLETE, fold, SETTLED_STATUSES, type WorkType, workTypeOf } from "./vocabulary.js";

export interface Task {
  readonly id: string;
  /** Folded; empty when the task has none. */
  readonly status: string;
  readonly data: JsonObject;
  readonly keyPath: KeyPath;
}

/** An entry of `phases` or of `timing.phases`. */
export interface PhaseEntry {
  /** The standard name. */
  readonly phase: string;
  /** The key as the file spells it. */
  readonly key: string;
  readonly status: string | undefined;
  readonly data: JsonObject;
}

export interface Field {
  readonly key: string;
  readonly text: string;
}

const STUDY_LINK_KEYS = ["case_study", "parent_case_study", "case_study_path", "case_study_link"];
/** Records written after the fact, whose phases were never lived through. */
const BACKFILL_TYPES = new Set(["pre_pm_workflow_backfill", "roundup", "framework_meta_retroactive"]);
export const NO_STUDY_REQUIRED = "no_case_study_required";

/** A state file, read in every spelling that real records use. A field of the wrong type reads as absent. */
export class Feature implements Target {
  readonly subject: string;
  readonly path: string;
  /** The current phase as the file spells it. */
  readonly writtenPhase: Field | undefined;
  /** The current phase by its standard name. */
  readonly phase: string | undefined;
  #tasks: Task[] | undefined;
  #phases: PhaseEntry[] | undefined;
  #timedPhases: PhaseEntry[] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly data: JsonObject,
    private readonly config: Config,
  ) {
    this.path = file.path;
    this.subject = nameOf(folderOf(file.path));
    this.writtenPhase = this.fields("current_phase", "phase")[0];
    this.phase = this.writtenPhase && phaseNamesOf(config).standardName(this.writtenPhase.text);
  }

  at(...path: KeyPath): Place {
    return jsonPlace(this.file, path);
  }

  /** Those of these top-level keys that hold text. */
  fields(...keys: string[]): Field[] {
    return keys.flatMap((key) => {
      const text = asText(this.data[key]);
      return text === undefined ? [] : { key, text };
    });
  }

  get phasePlace(): Place {
    return this.at(this.writtenPhase?.key ?? "current_phase");
  }

  get isFinished(): boolean {
    return this.phase === COMPLETE;
  }

  get hasEnded(): boolean {
    return this.isFinished || this.phase === CANCELLED;
  }

  get hasLeftImplement(): boolean {
    const status = this.phases.find(({ phase }) => phase === "implement")?.status ?? "";
    return this.phase !== "implement" && SETTLED_STATUSES.has(status);
  }

  /** Present while work has stopped. Real states say so with a flag, or with an object in two spellings. */
  get pause(): { readonly since: number | undefined; readonly reason: string | undefined } | undefined {
    const { paused } = this.data;
    const fields = isObject(paused) ? paused : this.data;
    const isOn = isObject(paused)
      ? !isEmpty(paused) && isEmpty(paused.lifted_at ?? paused.resumed_at)
      : asBoolean(paused) === true;
    return isOn && !this.hasEnded
      ? {
          since: readTime(fields.paused_at ?? fields.at),
          reason: asText(fields.paused_reason ?? asObject(paused).reason),
        }
      : undefined;
  }

  get workType(): WorkType | undefined {
    return workTypeOf(asText(this.data.work_type) ?? "");
  }

  get writtenCreated(): Field | undefined {
    return this.fields("created", "created_at")[0];
  }

  get created(): Day | undefined {
    return readDate(this.writtenCreated?.text ?? "")?.day;
  }

  get phases(): readonly PhaseEntry[] {
    return (this.#phases ??= this.#phaseEntries(this.data.phases));
  }

  get timedPhases(): readonly PhaseEntry[] {
    return (this.#timedPhases ??= this.#phaseEntries(valueAt(this.data, ["timing", "phases"])));
  }

  /** A phase's entry under `phases`, by its standard name. */
  phaseData(phase: string): JsonObject {
    return this.phases.find((entry) => entry.phase === phase)?.data ?? {};
  }

  approverOf(phase: string): string | undefined {
    return asText(this.phaseData(phase).approved_by);
  }

  waiverOf(phase: string): string | undefined {
    return asText(this.phaseData(phase).waived_reason);
  }

  /** Present for a phase that is marked as skipped. */
  skipOf(phase: string): { readonly reason: string | undefined } | undefined {
    const { status, reason, skip_reason, skipped_reason, note } = this.phaseData(phase);
    return /skip|not[ _]needed|n\/a/i.test(asText(status) ?? "")
      ? { reason: [reason, skip_reason, skipped_reason, note].map(asText).find(Boolean) }
      : undefined;
  }

  /** Where the list of tasks is, or would be. */
  get taskListPath(): KeyPath {
    return isObject(this.data.tasks) ? ["tasks", "task_list"] : ["tasks"];
  }

  get tasks(): readonly Task[] {
    return (this.#tasks ??= this.#readTasks());
  }

  #readTasks(): Task[] {
    const listPath = this.taskListPath;
    return asList(valueAt(this.data, listPath)).flatMap((data, n) => {
      if (!isObject(data)) return [];
      const id =
        typeof data.id === "number"
          ? String(data.id)
          : (asText(data.id) ?? asText(data.title) ?? asText(data.name) ?? "without an id");
      return { id, status: fold(asText(data.status) ?? ""), data, keyPath: [...listPath, n] };
    });
  }

  get studyLinks(): Field[] {
    return STUDY_LINK_KEYS.flatMap((key) => {
      const text = asText(this.data[key]) ?? asText(asObject(this.data[key]).case_study_path);
      return text === undefined ? [] : { key, text };
    });
  }

  /** Folded. */
  get studyType(): string | undefined {
    return asText(this.data.case_study_type) && fold(String(this.data.case_study_type));
  }

  get isBackfilled(): boolean {
    return BACKFILL_TYPES.has(this.studyType ?? "");
  }

  get owesStudy(): boolean {
    return !this.isBackfilled && this.studyType !== NO_STUDY_REQUIRED;
  }

  get lacksStudy(): boolean {
    return this.owesStudy && this.studyLinks.length === 0;
  }

  get wallMinutes(): number | undefined {
    return asNumber(valueAt(this.data, ["timing", "total_wall_time_minutes"]));
  }

  get cacheEntries(): readonly unknown[] {
    return asList(this.data.cache_hits);
  }

  /** With no cache entry, and no reason for having none. */
  get lacksCacheUse(): boolean {
    return this.cacheEntries.length === 0 && this.fields("cache_hits_exempt_reason").length === 0;
  }

  /** When a phase is recorded to have begun, by its timing first. */
  startsOf(phase: string | undefined): number[] {
    return [...this.timedPhases, ...this.phases].flatMap((entry) =>
      entry.phase === phase ? (startOf(entry) ?? []) : [],
    );
  }

  #phaseEntries(phases: unknown): PhaseEntry[] {
    return Object.entries(asObject(phases)).map(([key, value]) => {
      const data = asObject(value);
      const status = asText(data.status);
      return { phase: phaseNamesOf(this.config).standardName(key), key, status: status && fold(status), data };
    });
  }
}

export function startOf({ data }: PhaseEntry): number | undefined {
  return readTime(data.started_at);
}

export function endOf({ data }: PhaseEntry): number | undefined {
  return readTime(data.ended_at) ?? readTime(data.completed_at);
}
