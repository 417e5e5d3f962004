import { posix } from "node:path";
import type { Change } from "../../../engine/rule.js";
import { folderOf, isInside, joinPath, nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { groupBy, sum } from "../../../support/lists.js";
import { lazy, memo } from "../../../support/memo.js";
import { differenceOf } from "../../../tree/difference.js";
import { treeOfNames } from "../../../tree/overlay.js";
import { closestTails } from "../../../tree/tails.js";
import type { Tree } from "../../../tree/tree.js";
import { isPage } from "../page-paths.js";

export interface Move {
  readonly place: string;
  /** True when the content is really the same, and has gone nowhere else. */
  readonly isProven: boolean;
}

/** The share of a file's lines, by length, that must arrive at the new place. */
const MIN_KEPT = 0.75;
/** The share that may turn up in other new files before the move is a split. */
const MAX_SPLIT_OFF = 0.05;

const COMMENT_MARKS = ["#", "//", "/*", "*", "--"];

/** Unrelated source files share their licence, so its comments say nothing. */
const linesOf = memo(({ text, path }: SourceFile) => {
  const lines = text.split("\n").map((line) => line.trim());
  return new Set(isPage(path) ? lines : lines.filter((line) => !COMMENT_MARKS.some((mark) => line.startsWith(mark))));
});
const weightOf = (lines: Iterable<string>): number => sum([...lines].map((line) => line.length));
const withoutEnding = (path: string): string => joinPath(folderOf(path), posix.parse(path).name);

/** The one folder to which most of a folder's files have gone. */
export function commonPlace(
  folder: string,
  files: readonly string[],
  newPathOf: (file: string) => string | undefined,
): string | undefined {
  const places = files.flatMap((file) => {
    const [moved, rest] = [newPathOf(file), file.slice(folder.length)];
    return moved?.endsWith(rest) ? moved.slice(0, -rest.length) : [];
  });
  return [...groupBy(places, (place) => place)].find(([, same]) => same.length * 2 > files.length)?.[0];
}

/** Where a change has taken files and folders. Each question is answered once. */
class Moves {
  readonly #known = new Map<string, Move | undefined>();
  readonly #added = lazy(() => differenceOf(this.before, this.after).added);
  readonly #byStem = lazy(() => groupBy(this.#added(), withoutEnding));
  readonly #byEnding = lazy(() => groupBy(this.#added(), (path) => posix.extname(path)));
  readonly #contents = memo((paths: string[]) => {
    const files = this.after.readAll(paths);
    const lines = lazy(() => new Set(files.flatMap((file) => [...linesOf(file)])));
    return { twins: groupBy(files, ({ contentId }) => contentId), lines };
  });
  readonly #namesOf = memo((files: SourceFile[]) => treeOfNames(files.map(({ path }) => path)));
  private readonly before: Tree;

  constructor(
    private readonly change: Change,
    private readonly after: Tree,
  ) {
    this.before = change.before.tree;
  }

  of(path: string): Move | undefined {
    if (this.#added().length === 0) return undefined;
    if (!this.#known.has(path))
      this.#known.set(path, this.before.hasFolder(path) ? this.#ofFolder(path) : this.#ofFile(path));
    return this.#known.get(path);
  }

  #ofFile(path: string): Move | undefined {
    const paired = this.change.renames.newPathOf(path);
    const [retyped, rival] = this.#byStem().get(withoutEnding(path)) ?? [];
    const guess = paired === path ? retyped : paired;
    if (guess === undefined) return undefined;
    const added = this.#contents(this.#byEnding().get(posix.extname(guess)) ?? []);
    const [old, now] = [this.before.read(path), this.after.read(guess)];
    if (!old || !now) return undefined;
    // Of several new files with one content, only the names can tell which is meant.
    const twins = added.twins.get(now.contentId) ?? [];
    const closest = twins.length > 1 ? closestTails(this.#namesOf(twins), path).paths : [now.path];
    const lost = [...linesOf(old)].filter((line) => !linesOf(now).has(line));
    const weight = weightOf(linesOf(old));
    const isCopy =
      old.contentId === now.contentId && nameOf(path) === nameOf(now.path) && !nameOf(path).startsWith("__");
    const isSame =
      (weight > 0 || (isCopy && old.text.trim() !== "")) &&
      weightOf(lost) <= weight * (1 - MIN_KEPT) &&
      weightOf(lost.filter((line) => added.lines().has(line))) <= weight * MAX_SPLIT_OFF;
    const isOnly = closest.length === 1 && (paired !== path || rival === undefined);
    return { place: (isOnly ? closest[0] : undefined) ?? now.path, isProven: isSame && isOnly };
  }

  #ofFolder(path: string): Move | undefined {
    const files = this.before
      .readAll(this.before.filesUnder(path))
      .flatMap((file) => (file.text.trim() || file.unreadable ? file.path : []));
    const place = commonPlace(path, files, (file) => this.of(file)?.place);
    if (place === undefined) return undefined;
    const proven = files.flatMap((file) => (this.of(file)?.isProven ? (this.of(file)?.place ?? []) : []));
    // A folder that was there before holds more than what the page speaks of.
    const isWhole = proven.length * 2 > files.length && proven.every((file) => isInside(file, place));
    return { place, isProven: isWhole && !this.before.has(place) };
  }
}

export const movesOf = memo((change: Change) => memo((after: Tree) => new Moves(change, after)));
