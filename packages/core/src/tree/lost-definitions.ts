import { hasInCode, isAside, isBinary, isHandWritten, isSource, languageOf } from "../parse/code-files.js";
import { definedIn } from "../parse/definitions.js";
import type { SourceFile } from "../parse/source-file.js";
import { UserError } from "../support/errors.js";
import { groupBy } from "../support/lists.js";
import { memo } from "../support/memo.js";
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
      : definedIn(text, language).flatMap((name) => (now && hasInCode(now, name) ? [] : { name, file, line })),
  );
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
    try {
      before.preload?.(paths, [after]);
    } catch (error) {
      if (error instanceof UserError) return { byName: new Map(), fault: error.message };
      throw error;
    }
    const files = paths.map((path) => before.read(path));
    const lost = files.flatMap((file) =>
      lostFrom(file, after.entries.get(file.path)?.kind === "file" ? after.read(file.path) : undefined),
    );
    const unread = files.find(({ unreadable, path }) => unreadable && isHandWritten(path));
    return { byName: groupBy(lost, ({ name }) => name), fault: unread && `${unread.path} ${unread.unreadable ?? ""}` };
  }),
);
