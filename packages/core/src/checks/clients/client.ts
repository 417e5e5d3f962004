import type { Project } from "../../engine/project.js";
import type { Place, SourceFile } from "../../parse/source-file.js";
import type { Tree } from "../../tree/tree.js";
import type { ClientId } from "./settings.js";

/** What a coding agent loads from a repository. Its paths count from a project's folder, which may lie below the root. */
export interface Client {
  readonly id: ClientId;
  readonly title: string;
  /** The release that the model was last compared with. Without one its facts are second-hand, and only ever warn. */
  readonly checkedAgainst?: string;
  /** The files, folders and globs that show that it is used. */
  readonly signs: readonly string[];
  /** Those that only suggest so. It then answers for these alone, and with warnings. */
  readonly hints?: readonly string[];
  /** The hints of other clients that it reads too, and so accounts for. */
  readonly alsoReads?: readonly string[];
  readonly pages: readonly PagePlace[];
  /** The further pages that its configuration names. */
  readonly configuredPages?: (scene: Scene) => readonly string[];
  readonly skills?: SkillHabits;
  /** What it takes from a project below the folder where it was started. All by default. */
  readonly takesFromBelow?: readonly PartKind[];
  /** All else that one project has for it, in the order of loading. */
  readonly read: (scene: Scene) => Part[];
  /** What belongs to no one project. */
  readonly readEverywhere?: (project: Project) => Part[];
  /** The parts whose faults other rules report. Only `pmf context` needs them. */
  readonly readForContext?: (project: Project) => Part[];
}

/** A file, or with a slash at its end a folder, whose Markdown is checked for claims. */
export interface PagePlace {
  readonly path: string;
  /** A guide speaks for its whole folder, and a rule is one among others. */
  readonly role: "guide" | "rule" | "agent" | "command";
  /** The field that says for which files a rule is loaded. */
  readonly scopeField?: string;
}

/** What may be amiss with a SKILL.md. */
export type SkillFlaw =
  | "byte order mark"
  | "link"
  | "no front matter"
  | "late front matter"
  | "broken YAML"
  | "unquoted colon"
  | "unquoted value"
  | "repeated key"
  | "tab"
  | "no name"
  | "long name"
  | "odd name"
  | "other name"
  | "no description"
  | "long description"
  | "description type"
  | "field type"
  | "metadata type";

export interface SkillHabits {
  readonly folders: readonly string[];
  /** How many folders may lie between such a folder and a skill's own. */
  readonly depth: number;
  readonly drops: readonly SkillFlaw[];
  /** The flaws with which it still lists a skill to its user, and offers it to no model. */
  readonly listsDespite?: readonly SkillFlaw[];
  /** How many characters of a description it passes on. */
  readonly cutsAt?: number;
  /** Whether a SKILL.md directly in such a folder is the only skill that it finds there. */
  readonly stopsAtTop?: boolean;
  /** Whether it takes a skill's first line for a description that it does not find. */
  readonly fallsBack?: boolean;
  /** Whether `disable-model-invocation` keeps a skill from the model. */
  readonly hides?: boolean;
}

/** One project, as one client finds it. */
export interface Scene {
  readonly project: Project;
  readonly tree: Tree;
  readonly root: string;
  /** The path at which the agent works, when a context is asked for. */
  readonly at?: string;
  readonly uses: (client: ClientId) => boolean;
  /** Takes the files that the client would read, and pmf cannot. */
  readonly unread?: SourceFile[];
}

export type PartKind = "instructions" | "rule" | "skill" | "agent" | "command" | "hook" | "server" | "settings";

/** Something that is meant for a client. */
export interface Part {
  readonly kind: PartKind;
  readonly path: string;
  /** It is given to an agent that works in this folder. */
  readonly folder: string;
  /** A finding's subject, if not the path. */
  readonly subject?: string;
  /** For a hook, its event. */
  readonly name?: string;
  readonly description?: string;
  /** For instructions that are a value in their file. */
  readonly text?: string;
  /** For a rule that waits for certain files. */
  readonly scope?: { readonly globs: readonly string[]; readonly fits: (path: string) => boolean };
  /** When it is loaded, if not by itself, as in "when it is called by name". */
  readonly loadedWhen?: string;
  readonly importedBy?: string;
  /** The plugin that brings it. */
  readonly plugin?: string;
  /** The client's limit, and how much of the file lies within it. */
  readonly cap?: { readonly limit: number; readonly unit: "bytes" | "characters"; readonly keptBytes: number };
  readonly command?: string;
  readonly scripts?: readonly string[];
  readonly faults?: readonly Fault[];
}

export type FaultCode =
  | "NEVER_LOADED"
  | "PARTLY_LOADED"
  | "SETTINGS_INVALID"
  | "MCP_SERVER_INVALID"
  | "HOOK_MISSING"
  | "HOOK_NOT_RUNNABLE"
  | "HOOK_NEVER_RUNS"
  | "UNKNOWN_HOOK_EVENT";

/** Why a client does not load a part as it was meant. */
export interface Fault {
  /** The rule that reports it. None where that is by design, or where a rule has its own way to find it. */
  readonly code?: FaultCode;
  readonly item: string;
  readonly at: Place;
  /** A clause that can follow a colon. */
  readonly reason: string;
  readonly hint: string;
  /** What it costs. The part by default; with `session`, the client does not start. */
  readonly loses?: "some of it" | "file" | "plugin" | "session";
  /** The gravest that it can be: a value may be newer than pmf, or the file may serve in another way. */
  readonly atMost?: "warning" | "advisory";
  /** True where the part may well be meant for another client. It is then reported only if no other in use knows the file. */
  readonly isForOthers?: boolean;
}

export const isDropped = ({ faults = [] }: Part): boolean => faults.some(({ loses }) => loses !== "some of it");

/** Whether a part is a file, and not one of several entries in a file of configuration. */
export const isWholeFile = ({ kind }: Part): boolean => kind !== "hook" && kind !== "server" && kind !== "settings";

export const withFaults = (part: Part, faults: readonly Fault[]): Part =>
  faults.length > 0 ? { ...part, faults: [...(part.faults ?? []), ...faults] } : part;

/** For a file that the client reads, though it is another's: its faults are shown in a context, and are no findings. */
export const unreported = (part: Part): Part => ({
  ...part,
  faults: part.faults?.map((fault) => ({ ...fault, code: undefined })),
});
