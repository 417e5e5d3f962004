import { memo } from "../support/memo.js";
import { markdownOf } from "./markdown.js";
import type { SourceFile } from "./source-file.js";
import { type Span, spanAt } from "./span.js";

const hasFenceMarks = memo(({ text }: SourceFile): boolean => text.includes("```") || text.includes("~~~"));

/** Whether an offset of a Markdown file lies in a fenced block, at any depth of lists and quotes. */
export function isFenced(file: SourceFile, offset: number): boolean {
  return hasFenceMarks(file) && spanAt(markdownOf(file).codeBlocks, offset)?.language !== undefined;
}

/** The HTML comments. A mark inside code opens none. */
export const commentsIn = memo((file: SourceFile): Span[] => {
  const comments: Span[] = [];
  let start: number | undefined;
  for (const { index, 0: mark } of file.text.matchAll(/<!--|-->/g)) {
    if (mark === "-->") {
      if (start !== undefined) comments.push({ start, end: index + mark.length });
      start = undefined;
    } else if (start === undefined && !isFenced(file, index) && !markdownOf(file).codeSpanAt(index)) start = index;
  }
  return comments;
});

/** Whether an offset lies in a fenced or indented code block, or in an HTML comment. */
export function isInCodeOrComment(file: SourceFile, offset: number): boolean {
  return (spanAt(markdownOf(file).codeBlocks, offset) ?? spanAt(commentsIn(file), offset)) !== undefined;
}
