import { folderOf, isInside } from "../parse/paths.js";
import { memo } from "../support/memo.js";
import { differenceOf } from "./difference.js";
import { Tree } from "./tree.js";
import type { Entry } from "./tree-source.js";

type Answer = (tree: Tree, about: string) => string | boolean | undefined;

/** The questions whose answers follow from the names in a tree alone. */
const ABOUT_NAMES = {
  place: (tree, path) => `${tree.hasFile(path)} ${tree.realPath(path) ?? "/"}`,
  paths: (tree) => tree.paths().join("\0"),
  named: (tree, name) => [...tree.filesNamed(name), "", ...tree.foldersNamed(name)].join("\0"),
  nameLike: (tree, name) => tree.hasNameLike(name),
  endingIn: (tree, ending) => tree.filesEndingIn(ending).join("\0"),
  hasEnding: (tree, ending) => tree.hasEnding(ending),
  children: (tree, folder) => tree.children(folder).join("\0"),
  filesUnder: (tree, folder) => tree.filesUnder(folder).join("\0"),
  otherCase: (tree, path) => tree.otherCase(path),
} satisfies Record<string, Answer>;

/**
 * Two small trees: the links and the neighbours of the files that come or go, once without those files and once with them.
 * A question that these answer alike, the whole trees answer alike, and asking those would index every name.
 */
const excerptsOf = memo(({ source }: Tree) =>
  memo((after: Tree): [Tree, Tree] => {
    const { added, removed } = differenceOf({ source }, after);
    const folders = new Set([...added, ...removed].map(folderOf));
    const kept = new Map<string, Entry>();
    source.entries.forEach((entry, path) => {
      if (entry.kind !== "file" || (folders.has(folderOf(path)) && after.isListed(path))) kept.set(path, entry);
    });
    const all = new Map(kept);
    for (const path of [...added, ...removed]) all.set(path, { kind: "file" });
    return [new Tree({ ...source, entries: kept }), new Tree({ ...source, entries: all })];
  }),
);

type Question =
  | keyof typeof ABOUT_NAMES
  /** A file's content or mode. */
  | "file"
  /** A folder whose files are each judged apart from the others. */
  | "separate"
  /** Which files another tree lacks. */
  | "removals"
  /** Which of the definitions that a page spells another tree lacks. */
  | "definitions"
  | "everything";

/** What a change can have done to a reader's results: anything, or something to those of these files alone. */
export type Effect = { readonly on: "everything" } | { readonly on: "files"; readonly paths: readonly string[] };

/** The questions that rules have put to a tree. Another tree that answers them alike gets the same findings. */
export class Reads {
  readonly #asked: Map<string, Set<string>>;

  constructor(earlier: Readonly<Record<string, readonly string[]>> = {}) {
    this.#asked = new Map(Object.entries(earlier).map(([question, about]) => [question, new Set(about)]));
  }

  note(question: Question, about = ""): void {
    const known = this.#asked.get(question);
    if (known) known.add(about);
    else this.#asked.set(question, new Set([about]));
  }

  /** A report speaks of each checked file that a change touches, even where no rule needs its content. */
  noteChecked(path: string): void {
    if (!this.#isSeparate(path)) this.note("file", path);
  }

  effectOf(before: Tree, after: Tree): Effect {
    const { paths, removed, added, altersLinks } = differenceOf(before, after);
    const isAnsweredOtherwise = ([question, answer]: [string, Answer]): boolean => {
      const [without, withAll] = excerptsOf(before)(after);
      return [...(this.#asked.get(question) ?? [])].some(
        (about) => answer(without, about) !== answer(withAll, about) && answer(before, about) !== answer(after, about),
      );
    };
    const affectsAll =
      altersLinks ||
      (paths.length > 0 && this.#asked.has("everything")) ||
      (removed.length > 0 && this.#asked.has("removals")) ||
      paths.some((path) => this.#asked.get("file")?.has(path)) ||
      (removed.length + added.length > 0 && Object.entries(ABOUT_NAMES).some(isAnsweredOtherwise));
    return affectsAll ? { on: "everything" } : { on: "files", paths: paths.filter((path) => this.#isSeparate(path)) };
  }

  /** This depends on both trees, so it says nothing of what the rules will ask of the newer one. */
  losesDefinition(before: Tree, after: Tree): boolean {
    const pages = this.#asked.get("definitions");
    const lost = pages && before.definitionsNotIn(after, [...pages]);
    return lost !== undefined && (lost.byName.size > 0 || lost.fault !== undefined);
  }

  toJSON(): Record<string, string[]> {
    return Object.fromEntries([...this.#asked].map(([question, about]) => [question, [...about]]));
  }

  #isSeparate(path: string): boolean {
    for (const folder of this.#asked.get("separate") ?? []) if (isInside(path, folder)) return true;
    return false;
  }
}
