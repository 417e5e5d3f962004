import type { ScriptSummary } from "../parse/script-summary.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Removal } from "../tree/removal.js";
import type { Tree } from "../tree/tree.js";
import type { PullRequests } from "./pull-requests.js";

/** What a rule may ask of the machine and of GitHub. Everything else comes from its tree. */
export interface Host {
  readonly now: number;
  readonly pullRequests: PullRequests;
  readonly scripts: ScriptReader;
  /** Absent outside git. */
  readonly history?: History;
  /** Given only while a command moves a feature. Later commits and merges change the code, and undo no move. */
  readonly presentCode?: PresentCode;
}

/** A hash of the code as it is now, less some files. Undefined outside git. */
export type PresentCode = (isLeftOut?: (path: string) => boolean) => string | undefined;

/** One side of a merge or a cherry-pick. */
export interface MergedSide {
  readonly commit: string;
  /** The commit at which it left the other side. */
  readonly fork: string;
  /** The files that it has changed since. */
  readonly paths: readonly string[];
}

export type Removals =
  { readonly is: "known"; readonly removals: readonly Removal[] } | { readonly is: "unknown"; readonly reason: string };

export interface History {
  /** Which of these ids name nothing. Undefined in a shallow clone, which cannot tell. */
  readonly absentCommits: (ids: readonly string[]) => ReadonlySet<string> | undefined;
  /** Every removal of files on the way to a tree, the newest first. */
  readonly removals: (tree: Tree) => Promise<Removals>;
  /** Reads files of earlier commits in one batch. It fetches nothing: one that this clone lacks is unreadable. */
  readonly filesAt: (wanted: readonly { commit: string; path: string }[]) => (SourceFile | undefined)[];
  /** By line, the commit that wrote it. Nothing for a line that is not committed, or that this clone cannot trace. */
  readonly blame: (tree: Tree, path: string, lines: readonly number[]) => ReadonlyMap<number, string>;
  /** Answers to questions about history, from the cache for as long as history has only grown. `ask` gets the rest. */
  readonly remembered: <Question>(
    questions: readonly Question[],
    keyOf: (question: Question) => string,
    ask: (rest: readonly Question[]) => ReadonlyMap<Question, boolean>,
  ) => ReadonlyMap<Question, boolean>;
  /** By commit, the new path of each file that it renamed. */
  readonly renamesIn: (commits: readonly string[]) => ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** The sides that a tree joins, as far as they concern some folders. None for an ordinary commit. */
  readonly mergedSides: (tree: Tree, folders: readonly string[]) => readonly MergedSide[];
  /** The commits that the change from one tree to another reverts in some folders. Undefined stands for one that this clone does not have. */
  readonly revertedIn: (before: Tree, after: Tree, folders: readonly string[]) => readonly (string | undefined)[];
  readonly isShallow: () => boolean;
  readonly fileAt: (commit: string, path: string) => SourceFile | undefined;
  /** The nearest tag behind HEAD that holds a version. */
  readonly latestTag: () => string | undefined;
}

/** Parses scripts without running them. */
export interface ScriptReader {
  readonly load: (files: readonly SourceFile[]) => Promise<void>;
  /** What a loaded script says, or why it was not parsed. */
  readonly summaryOf: (file: SourceFile) => ScriptSummary | string;
}
