import { codeBlockAt, commentsIn } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { SourceFile } from "../../parse/source-file.js";
import { type Span, spanAt } from "../../parse/span.js";
import { memo } from "../../support/memo.js";
import type { Mention } from "./mentions.js";

/** Text includes code spans. A command stands in a shell's fence, and a sample in any other code block or a comment. */
export type Region = "text" | "command" | "sample";

const SHELLS = new Set([
  "sh",
  "bash",
  "zsh",
  "shell",
  "console",
  "fish",
  "powershell",
  "pwsh",
  "ps1",
  "cmd",
  "bat",
  "shell-session",
]);
/** In a block that names no language, these start a command. */
const COMMAND_START =
  /^\s*(?:\$ |!?`?(?:\.\/|(?:python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) ))/;

/**
 * The blocks as an author meant them who put one fence inside another of the same length. Markdown does not nest those,
 * so part of the sample comes out as text.
 */
const intendedBlocks = memo((file: SourceFile): Span[] => {
  const blocks: Span[] = [];
  let [depth, start, nests] = [0, 0, false];
  for (const { index, 1: language } of file.text.matchAll(/^[ \t]*```(\w*)[^`\n]*$/gm)) {
    if (depth === 0) [start, nests] = [index, false];
    depth += language || depth === 0 ? 1 : -1;
    nests ||= depth > 1;
    if (depth === 0 && nests) blocks.push({ start, end: index });
  }
  return blocks;
});

/** Whether a word is an argument in a code span, as in `helm template --show-only templates/a.yaml`. */
export function isArgument(file: SourceFile, offset: number): boolean {
  const mayBeInside = /`[^`]+$/.test(
    file.text.slice(Math.max(file.offsetOf(file.lineAt(offset)), offset - 300), offset),
  );
  const span = mayBeInside ? markdownOf(file).codeSpanAt(offset) : undefined;
  return span !== undefined && /\S+ \S+ /.test(file.text.slice(span.start, offset));
}

export function regionOf(file: SourceFile, offset: number): Region {
  const block = codeBlockAt(file, offset);
  if (!block) return (spanAt(commentsIn(file), offset) ?? spanAt(intendedBlocks(file), offset)) ? "sample" : "text";
  const line = file.text.slice(Math.max(file.offsetOf(file.lineAt(offset)), offset - 500), offset + 2);
  const isCommand = block.language
    ? SHELLS.has(block.language) && !/^\s*(?:#|[│├└|])/.test(line)
    : COMMAND_START.test(line);
  return isCommand ? "command" : "sample";
}

/** Whether an earlier `cd` in the same block or line may have changed what a path counts from. */
export function followsCd(file: SourceFile, offset: number): boolean {
  const start = codeBlockAt(file, offset)?.start ?? file.offsetOf(file.lineAt(offset));
  return /(?:^|[\s`(;&])cd \S+[\s;]/.test(file.text.slice(Math.max(start, offset - 2000), offset));
}

/** Whether the path is all that its line says, and a code block follows: the page shows that file instead of sending its reader to it. */
export function captionsBlock(file: SourceFile, { offset, written }: Mention): boolean {
  const line = file.lineAt(offset);
  const [before, after] = [
    file.text.slice(file.offsetOf(line), offset),
    file.text.slice(offset + written.length, offset + written.length + 200),
  ];
  return (
    /^(?:#+ [^/]{0,40}|[\s\d.*`-]*)$/.test(before) && /^[`*]*(?: \([^\n]*\))?[`*:]*\s*\n\s*(?:```|~~~)/.test(after)
  );
}

/** Whether an offset lies in sample code of a programming language, whose paths are as invented as its names. */
export function isInProgram(file: SourceFile, offset: number): boolean {
  const language = codeBlockAt(file, offset)?.language ?? "";
  return !SHELLS.has(language) && !["", "text", "txt", "md", "markdown"].includes(language);
}
