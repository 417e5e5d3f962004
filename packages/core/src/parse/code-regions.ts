import * as z from "zod/mini";
import { memo } from "../support/memo.js";
import { type CodeBlock, markdownOf } from "./markdown.js";
import type { Cacheable } from "./parse-cache.js";
import type { SourceFile } from "./source-file.js";
import { type Span, spanAt } from "./span.js";

const CODE_BLOCKS: Cacheable<{ start: number; end: number; language?: string }[]> = {
  name: "code blocks",
  schema: z.array(z.object({ start: z.number(), end: z.number(), language: z.optional(z.string()) })),
};
const codeBlocksOf = memo((file: SourceFile) =>
  file.derive(CODE_BLOCKS, () =>
    markdownOf(file).codeBlocks.map(({ start, end, language }) => ({ start, end, language })),
  ),
);

function codeBlockAt(file: SourceFile, offset: number): Pick<CodeBlock, "language"> | undefined {
  return spanAt(codeBlocksOf(file), offset);
}

const hasFenceMarks = memo(({ text }: SourceFile): boolean => text.includes("```") || text.includes("~~~"));

/** Whether an offset of a Markdown file lies in a fenced block, at any depth of lists and quotes. */
export function isFenced(file: SourceFile, offset: number): boolean {
  return hasFenceMarks(file) && codeBlockAt(file, offset)?.language !== undefined;
}

const COMMENTS: Cacheable<Span[]> = {
  name: "comments",
  schema: z.array(z.object({ start: z.number(), end: z.number() })),
};

/** The HTML comments. A mark inside code opens none. */
export const commentsIn = memo((file: SourceFile): Span[] =>
  file.includes("<!--") ? file.derive(COMMENTS, () => findComments(file)) : [],
);

function findComments(file: SourceFile): Span[] {
  const comments: Span[] = [];
  let start: number | undefined;
  for (const { index, 0: mark } of file.text.matchAll(/<!--|-->/g)) {
    if (mark === "-->") {
      if (start !== undefined) comments.push({ start, end: index + mark.length });
      start = undefined;
    } else if (start === undefined && !isFenced(file, index) && !markdownOf(file).codeSpanAt(index)) start = index;
  }
  return comments;
}

/** Whether an offset lies in a fenced or indented code block, or in an HTML comment. */
export function isInCodeOrComment(file: SourceFile, offset: number): boolean {
  return (codeBlockAt(file, offset) ?? spanAt(commentsIn(file), offset)) !== undefined;
}
