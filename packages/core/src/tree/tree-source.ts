import type { SourceFile } from "../parse/source-file.js";

export interface Entry {
  readonly kind: "file" | "link" | "submodule";
  /** The blob's id, where git holds the content. */
  readonly id?: string;
  /** As git has it. Absent for a file that git does not know yet. */
  readonly isExecutable?: boolean;
}

export interface Search {
  readonly candidates: readonly string[];
  /** The files that this clone lacks. */
  readonly lacking: readonly string[];
}

/** What a tree is made from: the working folder, the index or a commit. */
export interface TreeSource {
  readonly entries: ReadonlyMap<string, Entry>;
  /** The commit that it is, if it is one. */
  readonly commit?: string;
  readonly isIndex?: boolean;
  /** Fetches many files at once, for a source where that is cheaper than one by one. */
  readonly preload?: (paths: readonly string[], alsoFrom?: readonly TreeSource[]) => void;
  /** For a file on disk that is as git has stored it, the blob's id. The first call asks git. */
  readonly storedIdOf?: (path: string) => string | undefined;
  /** Narrows files down to those that may have one of the words, for a source where that is cheaper than reading all. */
  readonly search?: (words: readonly string[], paths: readonly string[]) => Promise<Search>;
  /** The content of an entry. That of a link is its target. */
  readonly read: (path: string) => SourceFile;
}
