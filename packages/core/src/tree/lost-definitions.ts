import { hasInCode, isAside, isBinary, isHandWritten, isSource, languageOf, speltIn } from "../parse/code-files.js";
import { definedAt } from "../parse/definitions.js";
import { folderOf } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { UserError } from "../support/errors.js";
import { groupBy } from "../support/lists.js";
import { memo } from "../support/memo.js";
import { searchCode } from "./code-search.js";
import { editedPaths } from "./difference.js";
import type { TreeSource } from "./tree-source.js";

export interface Definition {
  readonly name: string;
  readonly file: SourceFile;
  /** From 0. */
  readonly line: number;
}

export interface LostDefinitions {
  /** The definitions that a change removes along with every mention in their file. Another file may still have the name. */
  readonly byName: ReadonlyMap<string, readonly Definition[]>;
  /** Why some changed source could not be read. */
  readonly fault?: string;
}

function lostFrom(file: SourceFile, now: SourceFile | undefined): Definition[] {
  if (file.contentId === now?.contentId || isBinary(file)) return [];
  const [lines, kept, language] = [file.text.split("\n"), new Set(now?.text.split("\n")), languageOf(file.path)];
  return lines.flatMap((text, line) =>
    // Java's @Override takes the name from elsewhere.
    kept.has(text) || lines[line - 1]?.trim() === "@Override"
      ? []
      : definedAt(lines, line, language).flatMap((name) => (now && hasInCode(now, name) ? [] : { name, file, line })),
  );
}

/** A partial clone may be unable to fetch, which must not end the run. */
function faultOfReading(source: TreeSource, paths: readonly string[], alsoFrom?: TreeSource[]): string | undefined {
  try {
    source.preload?.(paths, alsoFrom);
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** It reads the changed source files in one batch, and nothing else. */
export const lostDefinitions = memo((before: TreeSource) =>
  memo((after: TreeSource): LostDefinitions => {
    const edited = editedPaths(before, after).filter(isSource);
    const arrived = new Set(edited.flatMap((path) => after.entries.get(path)?.id ?? []));
    const paths = edited.filter((path) => {
      const { kind, id = "" } = before.entries.get(path) ?? {};
      return kind === "file" && !arrived.has(id) && !isAside(path);
    });
    const fault = faultOfReading(before, paths, [after]);
    if (fault !== undefined) return { byName: new Map(), fault };
    const files = paths.map((path) => before.read(path));
    const lost = files.flatMap((file) =>
      lostFrom(file, after.entries.get(file.path)?.kind === "file" ? after.read(file.path) : undefined),
    );
    const unread = files.find(({ unreadable, path }) => unreadable && isHandWritten(path));
    return { byName: groupBy(lost, ({ name }) => name), fault: unread && `${unread.path} ${unread.unreadable ?? ""}` };
  }),
);

const MAX_NEIGHBOURS = 16;
const MAX_EDITED = 200;

/**
 * Those that one of the pages spells. A name that has only moved is in another edited file, and a common one such as
 * `run` is nearly always in a neighbour, which spares a search of the whole tree.
 */
export function lostAndSpelt(before: TreeSource, after: TreeSource, pages: () => SourceFile[]): LostDefinitions {
  const { byName, fault } = lostDefinitions(before)(after);
  const spelt = byName.size > 0 ? [...speltIn(pages(), [...byName.keys()])] : [];
  if (spelt.length === 0) return { byName: new Map(), fault };
  const folders = new Set(spelt.flatMap((name) => byName.get(name) ?? []).map(({ file }) => folderOf(file.path)));
  const isThere = (path: string): boolean => after.entries.get(path)?.kind === "file" && isSource(path);
  const nearby = [
    ...editedPaths(before, after).filter(isThere).slice(0, MAX_EDITED),
    ...[...after.entries.keys()]
      .filter((path) => folders.has(folderOf(path)) && isThere(path))
      .slice(0, MAX_NEIGHBOURS),
  ];
  const files = faultOfReading(after, nearby) === undefined ? nearby.map((path) => after.read(path)) : [];
  const gone = new Set(spelt.filter((name) => !files.some((file) => hasInCode(file, name))));
  // Git searches while the rules load. Whoever needs the answer asks again, and hears of a failure.
  searchCode(after, [...gone]).catch(() => undefined);
  return { byName: new Map([...byName].filter(([name]) => gone.has(name))), fault };
}
