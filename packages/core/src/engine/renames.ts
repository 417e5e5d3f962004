import { posix } from "node:path";
import { parseJson } from "../parse/json.js";
import { folderOf, nameOf } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { groupBy, sum, unique } from "../support/lists.js";
import { lazy, memo } from "../support/memo.js";
import { asText } from "../support/values.js";
import type { Tree } from "../tree/tree.js";

/** Files that take their identity from their folder. */
const FOLDER_FILES = new Set(["state.json", "SKILL.md"]);
const MIN_SIMILARITY = 0.5;
/** A line that more files than this share says nothing about which of them is meant. */
const COMMON_LINE = 25;

/**
 * Which removed file became which added one. It needs no git, so it also sees a move that is not yet staged, and it
 * discounts the record's own name, which a rename changes throughout.
 */
export class Renames {
  readonly #byKind = new Map<string, { forward: Map<string, string>; backward: Map<string, string> }>();
  readonly #removed = lazy(() => groupBy(pathsOnlyIn(this.before, this.after), kindOf));
  readonly #added = lazy(() => groupBy(pathsOnlyIn(this.after, this.before), kindOf));

  constructor(
    private readonly before: Tree,
    private readonly after: Tree,
  ) {}

  newPathOf(path: string): string {
    return this.after.has(path) ? path : (this.#pairs(kindOf(path)).forward.get(path) ?? path);
  }

  oldPathOf(path: string): string {
    return this.before.has(path) ? path : (this.#pairs(kindOf(path)).backward.get(path) ?? path);
  }

  #pairs(kind: string): { forward: Map<string, string>; backward: Map<string, string> } {
    let pairs = this.#byKind.get(kind);
    if (!pairs) {
      const [removed, added] = [this.#removed().get(kind), this.#added().get(kind)];
      const forward =
        removed && added ? pairUp(this.before.readAll(removed), this.after.readAll(added)) : new Map<string, string>();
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

function pathsOnlyIn(tree: Tree, other: Tree): string[] {
  return [...tree.source.entries.keys()].filter((path) => !other.source.entries.has(path));
}

function kindOf(path: string): string {
  return FOLDER_FILES.has(nameOf(path)) ? nameOf(path) : posix.extname(path).toLowerCase();
}

function ownName(path: string): string {
  return FOLDER_FILES.has(nameOf(path)) ? nameOf(folderOf(path)) : posix.parse(path).name;
}

function withoutOwnName(file: SourceFile): string {
  const name = ownName(file.path);
  const isWordAt = (offset: number): boolean => /\w/.test(file.text.charAt(offset));
  return name
    ? file.text.replaceAll(name, (_name, at: number) => (isWordAt(at - 1) || isWordAt(at + name.length) ? name : ""))
    : file.text;
}

function pairUp(removed: readonly SourceFile[], added: readonly SourceFile[]): Map<string, string> {
  const pairs = new Map<string, string>();
  const free = new Set(added);
  const take = (from: SourceFile, to: SourceFile | undefined): void => {
    if (to && !pairs.has(from.path) && free.delete(to)) pairs.set(from.path, to.path);
  };
  const unpaired = (): SourceFile[] => removed.filter((file) => !pairs.has(file.path));

  const movedWithFolder = (file: SourceFile): string =>
    FOLDER_FILES.has(nameOf(file.path)) ? ownName(file.path) : file.path;
  for (const keyOf of [movedWithFolder, (file: SourceFile) => file.id, withoutOwnName]) {
    const candidates = groupBy([...free].reverse(), keyOf);
    for (const file of unpaired()) take(file, candidates.get(keyOf(file))?.pop());
  }
  for (const { from, to } of similarPairs(unpaired(), [...free])) take(from, to);
  return pairs;
}

const linesOf = memo(
  (file: SourceFile): ReadonlySet<string> =>
    new Set(
      withoutOwnName(file)
        .split(/[\n,]/)
        .map((line) => line.trim()),
    ),
);
const weightOf = (lines: Iterable<string>): number => sum([...lines].map((line) => line.length));

/** The likely pairs, the most similar first. */
function similarPairs(
  removed: readonly SourceFile[],
  added: readonly SourceFile[],
): { from: SourceFile; to: SourceFile }[] {
  const holders = groupBy(
    added.flatMap((file) => [...linesOf(file)].map((line) => ({ file, line }))),
    ({ line }) => line,
  );
  const scored = removed.flatMap((from) => {
    const lines = [...linesOf(from)];
    const telling = lines.map((line) => holders.get(line) ?? []).filter((files) => files.length <= COMMON_LINE);
    return unique(telling.flat().map(({ file }) => file)).map((to) => {
      const shared = weightOf(lines.filter((line) => linesOf(to).has(line)));
      return { from, to, similarity: shared / Math.max(weightOf(lines), weightOf(linesOf(to))) };
    });
  });
  return scored
    .filter(({ from, to, similarity }) => similarity >= MIN_SIMILARITY && !createdApart(from, to))
    .sort((a, b) => b.similarity - a.similarity);
}

/** Two young features look alike, but a rename keeps the moment of creation. */
function createdApart(...files: SourceFile[]): boolean {
  const moments = files
    .map((file) => (nameOf(file.path) === "state.json" ? parseJson(file).data : undefined))
    .map((state) => asText(state?.created ?? state?.created_at));
  return !moments.includes(undefined) && new Set(moments).size > 1;
}
