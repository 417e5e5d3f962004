import type { Span } from "./span.js";

/** One name in a drawn directory tree. */
export interface DrawnEntry extends Span {
  /** From the drawing's top, which is included, without a slash at the end. */
  readonly path: string;
  readonly drawing: Drawing;
}

export interface Drawing {
  /** Where it starts. */
  readonly offset: number;
  /** The line above all others, if it has one. "." is "". */
  readonly top: string | undefined;
  /** The names just below that. */
  readonly branches: string[];
}

/** Indentation and the lines that go down, a branch in box characters or ASCII, an icon, and then the name. */
const LINE =
  /^((?:[\s│┃>]|\|(?!--|─))*)([├└┣┗╰][─━┬]*|[|`+\\](?:-{2,}|─+)|[-*](?= ))?(?:\s|\p{Extended_Pictographic}|\ufe0f)*(\S*)(.*)/u;
/** What may follow a name: nothing, or a comment after a mark or a gap. */
const AFTER_NAME = /^(?:\s*$|\s\s|\t|\s[^\w\s"'])/;
const NAME = /^[\p{L}\p{N}_./@$()[\]{}<>*~+,-]+$/u;

interface Row extends Span {
  readonly name: string;
  readonly column: number;
  readonly hasBranch: boolean;
  readonly isName: boolean;
}

function rowsIn(text: string, { start, end }: Span): Row[] {
  let next = start;
  return text
    .slice(start, end)
    .split("\n")
    .flatMap((line) => {
      const lineStart = next;
      next += line.length + 1;
      const [, lead = "", branch = "", name = "", rest = ""] = LINE.exec(line) ?? [];
      const at = lineStart + line.length - rest.length - name.length;
      const hasBranch = branch.length > 1 || branch > "~";
      const isName = NAME.test(name) && (AFTER_NAME.test(rest) || (hasBranch && /[./]/.test(name)));
      // A branch that starts below its parent's first letter is deeper all the same.
      const column = lead.length + Number(hasBranch) / 2;
      return name === "" || (name.startsWith("#") && !hasBranch)
        ? []
        : { start: at, end: at + name.length, name, column, hasBranch, isName };
    });
}

/** Without branches, a block is a drawing if it is nearly all names, and a folder has one below it. */
function isIndented(rows: readonly Row[]): boolean {
  return (
    rows.filter(({ isName }) => isName).length >= rows.length * 0.8 &&
    rows.some(({ name, column }, n) => name.endsWith("/") && (rows[n + 1]?.column ?? 0) > column)
  );
}

/** The entries of the directory trees that a block draws, with box characters, ASCII or indentation. */
export function entriesIn(text: string, block: Span): DrawnEntry[] {
  if (!/[├└┣┗╰]|[|`+\\]--|\/(?:\s.*)?\n\s/.test(text.slice(block.start, block.end))) return [];
  const rows = rowsIn(text, block);
  const hasBranches = rows.some(({ hasBranch }) => hasBranch);
  if (!hasBranches && !isIndented(rows)) return [];

  const entries: DrawnEntry[] = [];
  /** The rows above the current one. Below one that is no name, nothing is a path. */
  const open: { column: number; path: string | undefined }[] = [];
  let drawing: Drawing = { offset: block.start, top: undefined, branches: [] };
  rows.forEach(({ start, end, name, column, hasBranch, isName }, n) => {
    while ((open.at(-1)?.column ?? -1) >= column) open.pop();
    const parent = open.at(-1);
    const own = name.replace(/^\.?\/|^\.$|\/$/g, "");
    if (!parent && !hasBranch) {
      if ((rows[n + 1]?.column ?? 0) <= column && (hasBranches || !isName)) return;
      // A sentence above a drawing is no top line.
      drawing = { offset: start, top: isName ? own : undefined, branches: [] };
      open.push({ column, path: drawing.top ?? "" });
      if (isName && own !== "") entries.push({ start, end, path: own, drawing });
      return;
    }
    const folder = parent ? parent.path : "";
    const isEntry = isName && own !== "" && folder !== undefined && (hasBranch || !hasBranches || /[./]/.test(name));
    const path = isEntry ? (folder ? `${folder}/${own}` : own) : undefined;
    open.push({ column, path });
    if (path === undefined) return;
    if (folder === (drawing.top ?? "")) drawing.branches.push(own);
    entries.push({ start, end, path, drawing });
  });
  return entries;
}
