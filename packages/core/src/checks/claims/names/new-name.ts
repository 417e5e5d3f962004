import type { Change } from "../../../engine/rule.js";
import { hasInCode, isAside, isSource, languageOf, wholeWord } from "../../../parse/code-files.js";
import { definedAt, depthOf } from "../../../parse/definitions.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { editedPaths } from "../../../tree/difference.js";
import type { Definition } from "../../../tree/lost-definitions.js";
import type { Tree } from "../../../tree/tree.js";
import type { Successor } from "../claim.js";

/** How many lines below a definition show that its body is the same. */
const BODY_LINES = 3;
/** In a larger change, a definition is followed only within its own file. */
const MAX_EDITED = 200;

const indentedLinesOf = memo(({ text }: SourceFile): string[] => text.split("\n"));
const linesOf = memo((file: SourceFile): string[] => indentedLinesOf(file).map((line) => line.trim()));
const lineSetOf = memo((file: SourceFile) => new Set(linesOf(file)));

/** The first lines of a definition's body. Where it has none, its neighbours below stand in. */
function bodyAt(file: SourceFile, line: number): string {
  const [own, ...below] = indentedLinesOf(file).slice(line, line + 1 + BODY_LINES);
  const end = below.findIndex((text) => text.trim() !== "" && depthOf(text) <= depthOf(own));
  return linesOf(file)
    .slice(line + 1, line + 1 + (end > 0 ? end : BODY_LINES))
    .join("\n")
    .trim();
}

/** The line that opens the type in which a definition stands. */
function ownerAt(file: SourceFile, line: number): string | undefined {
  const lines = indentedLinesOf(file);
  const depth = depthOf(lines[line]);
  return lines.findLast((text, n) => n < line && depthOf(text) < depth && /^\s*\w/.test(text))?.trim();
}

interface Versions {
  readonly old: SourceFile | undefined;
  readonly now: SourceFile;
}

const editedSources = memo(({ before: { tree: before }, renames }: Change) =>
  memo((after: Tree): Versions[] => {
    const paths = editedPaths(before.source, after.source).filter((path) => isSource(path) && after.isListed(path));
    if (paths.length > MAX_EDITED) return [];
    before.readAll(paths);
    return after.readAll(paths).map((now) => ({ now, old: before.read(renames.oldPathOf(now.path)) }));
  }),
);

/** The definitions whose names are new to their file. */
const newDefinitions = memo(({ old, now }: Versions): Definition[] =>
  indentedLinesOf(now).flatMap((text, line, lines) =>
    old && lineSetOf(old).has(text.trim())
      ? []
      : definedAt(lines, line, languageOf(now.path)).flatMap((name) =>
          old && hasInCode(old, name) ? [] : { name, file: now, line },
        ),
  ),
);

function successorOf({ name, file, line }: Definition, change: Change, after: Tree): Successor | undefined {
  const edited = editedSources(change)(after);
  const now = after.read(change.renames.newPathOf(file.path));
  const own = now ? newDefinitions({ old: file, now }) : [];
  const renamed = (text: string, to: Definition): string => text.replace(wholeWord(name), () => to.name);
  const owner = ownerAt(file, line);
  // `Cart.load` does not become `Cart.fetch` by a move to another class.
  const hasLeft = (to: Definition): boolean =>
    owner !== undefined && now !== undefined && lineSetOf(now).has(owner) && ownerAt(to.file, to.line) !== owner;
  const hasLine = (to: Definition): boolean =>
    linesOf(to.file)[to.line] === renamed(linesOf(file)[line] ?? "", to) && !hasLeft(to);
  const hasBody = (to: Definition): boolean => bodyAt(to.file, to.line) === renamed(bodyAt(file, line), to);
  const isUsedInstead = (to: Definition): boolean =>
    [{ old: file, now: to.file }, ...edited].some(({ old, now: user }) =>
      (old?.includes(name) && user.includes(to.name) ? linesOf(old) : []).some(
        (text) => text !== linesOf(file)[line] && wholeWord(name).test(text) && lineSetOf(user).has(renamed(text, to)),
      ),
    );
  const elsewhere = (): Definition[] =>
    edited.filter((one) => one.now !== now && !isAside(one.now.path)).flatMap(newDefinitions);
  // Many functions have the same line but for their name, so the body or a caller must agree.
  const choices: [isProven: boolean, candidates: () => Definition[]][] = [
    [true, () => own.filter((to) => hasLine(to) && hasBody(to))],
    [true, () => own.filter((to) => hasLine(to) && isUsedInstead(to))],
    [true, () => elsewhere().filter((to) => hasLine(to) && hasBody(to) && isUsedInstead(to))],
    [false, () => own.filter(isUsedInstead)],
    [false, () => own.filter((to) => hasLine(to) || (hasBody(to) && bodyAt(file, line) !== ""))],
  ];
  for (const [isProven, candidates] of choices) {
    const [text, rival] = unique(candidates().map((to) => to.name));
    if (text !== undefined && rival === undefined) return { text, isProven };
  }
  return undefined;
}

/** The name that has taken the place of one whose definitions a change removes. It is proved only if all of them agree. */
export const newNameOf = memo((definitions: readonly Definition[]) =>
  memo((change: Change) =>
    memo((after: Tree): Successor | undefined => {
      const all = definitions.map((definition) => successorOf(definition, change, after));
      const [text, rival] = unique(all.flatMap((one) => one?.text ?? []));
      if (text === undefined || rival !== undefined) return undefined;
      return { text, isProven: all.every((one) => one !== undefined) && all.some((one) => one.isProven) };
    }),
  ),
);
