import { lazy, memo } from "../support/memo.js";
import * as late from "./late-parsers.cjs";
import type { SourceFile } from "./source-file.js";

type Span = readonly [start: number, end: number];

// Only the block structure matters, and leaving out the inline pass saves most of the time.
const blockParser = lazy(() =>
  new (late.markdownIt())("commonmark", { html: false }).disable(["inline", "text_join", "reference", "lheading"]),
);

/** The code blocks of a file, by the full Markdown grammar. */
export const parsedBlocks = memo((file: SourceFile): { fenced: Span[]; indented: Span[] } => {
  const tokens = blockParser().parse(file.text, {});
  const spansOf = (wanted: string): Span[] =>
    tokens.flatMap(({ type, map }): Span[] =>
      type === wanted && map ? [[file.offsetOf(map[0] + 1), file.offsetOf(map[1] + 1)]] : [],
    );
  return { fenced: spansOf("fence"), indented: spansOf("code_block") };
});

/** The fences that start at the margin, which is nearly all, up to the first one in a list or quote. */
const marginFences = memo(({ text }: SourceFile): { spans: Span[]; sureUntil: number } => {
  const spans: Span[] = [];
  let open: { start: number; mark: string } | undefined;
  for (const { index, 0: line, 1: mark = "", 2: rest = "" } of text.matchAll(/(```+|~~~+)([^\n]*)\n?/g)) {
    const indent = text.slice(text.lastIndexOf("\n", index) + 1, index);
    if (/[^ \t>*+.)\d-]/.test(indent)) continue;
    if (open) {
      if (!/^ {0,3}$/.test(indent) || !mark.startsWith(open.mark) || !/^[ \t]*$/.test(rest)) continue;
      spans.push([open.start, index + line.length]);
      open = undefined;
    } else if (indent) return { spans, sureUntil: index - indent.length };
    else if (mark.startsWith("~") || !rest.includes("`")) open = { start: index, mark };
  }
  if (open) spans.push([open.start, text.length]);
  return { spans, sureUntil: Infinity };
});

/** Whether an offset of a Markdown file lies in a fenced block, at any depth of lists and quotes. */
export function isFenced(file: SourceFile, offset: number): boolean {
  const { spans, sureUntil } = marginFences(file);
  return covers(offset < sureUntil ? spans : parsedBlocks(file).fenced, offset);
}

/** Only the grammar tells an indented code block from a paragraph in a list. */
export function isIndentedCode(file: SourceFile, offset: number): boolean {
  const start = file.offsetOf(file.lineAt(offset));
  return /^[ >]*(?: {4}|\t)/.test(file.text.slice(start, start + 20)) && covers(parsedBlocks(file).indented, offset);
}

function covers(spans: readonly Span[], offset: number): boolean {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const [start = 0, end = 0] = spans[middle] ?? [];
    if (offset < start) high = middle;
    else if (offset >= end) low = middle + 1;
    else return true;
  }
  return false;
}
