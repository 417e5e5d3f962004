import { isFenced } from "../read/fences.js";
import * as late from "../read/late-parsers.cjs";
import type { SourceFile } from "../read/source-file.js";
import { lazy, memo } from "../support/memo.js";

export function isInCodeSpan(text: string, offset: number): boolean {
  const lead = text.slice(Math.max(offset - 1000, 0), offset);
  return (lead.slice(lead.lastIndexOf("\n") + 1).match(/`+/g)?.length ?? 0) % 2 === 1;
}

const blockParser = lazy(() =>
  new (late.markdownIt())("commonmark", { html: false }).disable(["inline", "text_join", "reference", "lheading"]),
);

/** By offset, 1 in an indented code block. Only the grammar tells one from a paragraph in a list. */
const indentedCode = memo((file: SourceFile): Uint8Array => {
  const marks = new Uint8Array(file.text.length);
  for (const { type, map } of blockParser().parse(file.text, {}))
    if (type === "code_block" && map) marks.fill(1, file.offsetOf(map[0] + 1), file.offsetOf(map[1] + 1));
  return marks;
});

/** By offset, 1 in an HTML comment. */
const comments = memo((file: SourceFile): Uint8Array => {
  const { text } = file;
  const marks = new Uint8Array(text.length);
  let open: number | undefined;
  for (const { index, 0: mark } of text.matchAll(/<!--|-->/g)) {
    if (mark === "-->") {
      if (open !== undefined) marks.fill(1, open, index);
      open = undefined;
    } else if (open === undefined && !isInCodeSpan(text, index) && !isFenced(file, index)) open = index;
  }
  return marks;
});

/** Whether an offset lies in text that is no instruction: a fenced or indented code block, or an HTML comment. */
export function isOnlyShown(file: SourceFile, offset: number): boolean {
  if (isFenced(file, offset) || comments(file)[offset] === 1) return true;
  const start = file.offsetOf(file.lineAt(offset));
  return /^[ >]*(?: {4}|\t)/.test(file.text.slice(start, start + 20)) && indentedCode(file)[offset] === 1;
}
