import { memo } from "../support/memo.js";
import { isFenced, isIndentedCode } from "./fences.js";
import type { SourceFile } from "./source-file.js";

export function isInCodeSpan(text: string, offset: number): boolean {
  const lead = text.slice(Math.max(offset - 1000, 0), offset);
  return (lead.slice(lead.lastIndexOf("\n") + 1).match(/`+/g)?.length ?? 0) % 2 === 1;
}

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
export function isInCodeOrComment(file: SourceFile, offset: number): boolean {
  return isFenced(file, offset) || comments(file)[offset] === 1 || isIndentedCode(file, offset);
}
