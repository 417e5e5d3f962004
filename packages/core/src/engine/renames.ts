import { posix } from "node:path";
import { folderOf, nameOf } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { groupBy, sum, unique } from "../support/lists.js";
import { lazy } from "../support/memo.js";
import { differenceOf } from "../tree/difference.js";
import type { Tree } from "../tree/tree.js";

/** A file that is known by its folder's name, since every record of its kind has the same file name. */
export interface FolderRecord {
  readonly fileName: string;
  /** A value that a rename keeps. Two records that differ in it are not the same one. */
  readonly identityOf?: (file: SourceFile) => string | undefined;
}

const MIN_SIMILARITY = 0.5;
/** A line that more files than this share says nothing about which of them is meant. */
const COMMON_LINE = 25;

/**
 * Which removed file became which added one. It needs no git, so it also sees a move that is not yet staged, and it
 * discounts the record's own name, which a rename changes throughout.
 */
export class Renames {
  readonly #byKind = new Map<string, { forward: Map<string, string>; backward: Map<string, string> }>();
  readonly #removed = lazy(() => groupBy(differenceOf(this.before, this.after).removed, (path) => this.#kindOf(path)));
  readonly #added = lazy(() => groupBy(differenceOf(this.before, this.after).added, (path) => this.#kindOf(path)));

  constructor(
    private readonly before: Tree,
    private readonly after: Tree,
    private readonly folderRecords: readonly FolderRecord[],
  ) {}

  newPathOf(path: string): string {
    return this.after.has(path) ? path : (this.#pairs(this.#kindOf(path)).forward.get(path) ?? path);
  }

  oldPathOf(path: string): string {
    return this.before.has(path) ? path : (this.#pairs(this.#kindOf(path)).backward.get(path) ?? path);
  }

  #kindOf(path: string): string {
    return this.folderRecords.some(({ fileName }) => fileName === nameOf(path))
      ? nameOf(path)
      : posix.extname(path).toLowerCase();
  }

  #pairs(kind: string): { forward: Map<string, string>; backward: Map<string, string> } {
    let pairs = this.#byKind.get(kind);
    if (!pairs) {
      const [removed, added] = [this.#removed().get(kind), this.#added().get(kind)];
      const record = this.folderRecords.find(({ fileName }) => fileName === kind);
      const forward =
        removed && added
          ? pairUp(this.before.readAll(removed), this.after.readAll(added), record)
          : new Map<string, string>();
      pairs = { forward, backward: new Map([...forward].map(([from, to]) => [to, from])) };
      this.#byKind.set(kind, pairs);
    }
    return pairs;
  }
}

/** An earlier finding as it would read now that its file has moved. */
export function followRename<Item extends { subject: string; origin: string }>(
  item: Item,
  newPathOf: (path: string) => string,
): Item {
  const origin = newPathOf(item.origin);
  if (item.subject === item.origin) return { ...item, origin, subject: origin };
  return {
    ...item,
    origin,
    subject: item.subject === nameOf(folderOf(item.origin)) ? nameOf(folderOf(origin)) : item.subject,
  };
}

interface Candidate {
  readonly file: SourceFile;
  /** The text less the record's own name. */
  readonly text: () => string;
  readonly lines: () => ReadonlySet<string>;
}

function candidateOf(file: SourceFile, record: FolderRecord | undefined): Candidate {
  const name = record ? nameOf(folderOf(file.path)) : posix.parse(file.path).name;
  const isWordAt = (offset: number): boolean => /\w/.test(file.text.charAt(offset));
  const text = lazy(() =>
    name
      ? file.text.replaceAll(name, (_name, at: number) => (isWordAt(at - 1) || isWordAt(at + name.length) ? name : ""))
      : file.text,
  );
  return {
    file,
    text,
    lines: lazy(
      () =>
        new Set(
          text()
            .split(/[\n,]/)
            .map((line) => line.trim()),
        ),
    ),
  };
}

function pairUp(
  removedFiles: readonly SourceFile[],
  addedFiles: readonly SourceFile[],
  record: FolderRecord | undefined,
): Map<string, string> {
  const pairs = new Map<string, string>();
  const removed = removedFiles.map((file) => candidateOf(file, record));
  const free = new Set(addedFiles.map((file) => candidateOf(file, record)));
  const take = (from: Candidate, to: Candidate | undefined): void => {
    if (to && !pairs.has(from.file.path) && free.delete(to)) pairs.set(from.file.path, to.file.path);
  };
  const unpaired = (): Candidate[] => removed.filter(({ file }) => !pairs.has(file.path));

  const sameness: ((candidate: Candidate) => string)[] = [
    ({ file }) => (record ? nameOf(folderOf(file.path)) : file.path),
    ({ file }) => `${file.contentId} ${nameOf(file.path)}`,
    ({ file }) => file.contentId,
    ({ text }) => text(),
  ];
  for (const keyOf of sameness) {
    const candidates = groupBy([...free].reverse(), keyOf);
    for (const from of unpaired()) take(from, candidates.get(keyOf(from))?.pop());
  }
  for (const { from, to } of similarPairs(unpaired(), [...free])) {
    const [was, is] = [from, to].map(({ file }) => record?.identityOf?.(file));
    if (was === undefined || is === undefined || was === is) take(from, to);
  }
  return pairs;
}

const weightOf = (lines: Iterable<string>): number => sum([...lines].map((line) => line.length));

/** The likely pairs, the most similar first. */
function similarPairs(
  removed: readonly Candidate[],
  added: readonly Candidate[],
): { from: Candidate; to: Candidate }[] {
  const holders = groupBy(
    added.flatMap((to) => [...to.lines()].map((line) => ({ to, line }))),
    ({ line }) => line,
  );
  const scored = removed.flatMap((from) => {
    const lines = [...from.lines()];
    const rare = lines.map((line) => holders.get(line) ?? []).filter((files) => files.length <= COMMON_LINE);
    return unique(rare.flat().map(({ to }) => to)).map((to) => {
      const shared = weightOf(lines.filter((line) => to.lines().has(line)));
      return { from, to, similarity: shared / Math.max(weightOf(lines), weightOf(to.lines())) };
    });
  });
  return scored.filter(({ similarity }) => similarity >= MIN_SIMILARITY).sort((a, b) => b.similarity - a.similarity);
}
