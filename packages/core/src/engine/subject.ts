import type { Config } from "./config.js";
import type { Project } from "./project.js";
import type { FolderRecord } from "./renames.js";
import type { RecordFile, Rule, Scope } from "./rule.js";
import type { SettingsPart } from "./settings.js";

/** Something that pmf checks. This part is loaded in every run, so it imports no parser of Markdown, YAML or shell. */
export interface Subject {
  readonly settings?: SettingsPart;
  readonly load: () => Promise<{ readonly checks: Checks }>;
}

/** One entry of what a report says that it found, such as the number of skills. */
export interface Found {
  /** Its key under `found` in the JSON report. */
  readonly key: string;
  /** A count, or names. Undefined when it was not worked out. */
  readonly value: number | readonly string[] | undefined;
  readonly noun: string;
  readonly plural?: string;
  /** True for names that a report in words gives only where nothing is counted. */
  readonly isLastResort?: boolean;
}

/** What the engine is handed. */
export interface Checks {
  /** By their heading in the rule reference. */
  readonly rules: Readonly<Record<string, readonly Rule[]>>;
  /** The rules that a configuration defines. */
  readonly rulesFrom?: (config: Config) => readonly Rule[];
  /** With `isBrief`, it leaves out what would cost the reading of files. */
  readonly inventory?: (project: Project, isBrief: boolean) => readonly Found[];
  readonly folderRecords?: readonly FolderRecord[];
  /** The JSON files that it reads, for the rules that hold for any such file. */
  readonly jsonFiles?: Scope<RecordFile>;
}

export function combineChecks(all: readonly Checks[]): Required<Checks> {
  return {
    rules: Object.fromEntries(all.flatMap(({ rules }) => Object.entries(rules))),
    rulesFrom: (config) => all.flatMap(({ rulesFrom }) => rulesFrom?.(config) ?? []),
    inventory: (project, isBrief) => all.flatMap(({ inventory }) => inventory?.(project, isBrief) ?? []),
    folderRecords: all.flatMap(({ folderRecords = [] }) => folderRecords),
    jsonFiles: (context) => all.flatMap(({ jsonFiles }) => jsonFiles?.(context) ?? []),
  };
}
