import { commentsIn } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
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

/** Where a block opens a second fence of the same length inside itself. Its author meant them to nest, which Markdown does not do. */
const firstNestedFence = memo(
  (file: SourceFile): number =>
    markdownOf(file).codeBlocks.find(({ start, end }) =>
      /^\s*```(?!`)[^]*?\n\s*```\w/.test(file.text.slice(start, end)),
    )?.start ?? Infinity,
);

/** After such a fence, code can come out as text. A path in backticks or a link is text all the same. */
function hasSpilled(file: SourceFile, offset: number): boolean {
  const markdown = markdownOf(file);
  return (
    offset > firstNestedFence(file) &&
    !markdown.codeSpanAt(offset) &&
    !markdown.links.some(({ start, end }) => start <= offset && offset < end)
  );
}

export function regionOf(file: SourceFile, offset: number): Region {
  const block = spanAt(markdownOf(file).codeBlocks, offset);
  if (!block) return spanAt(commentsIn(file), offset) || hasSpilled(file, offset) ? "sample" : "text";
  const line = file.text.slice(Math.max(file.offsetOf(file.lineAt(offset)), offset - 500), offset + 2);
  const isCommand = block.language
    ? SHELLS.has(block.language) && !/^\s*(?:#|[│├└|])/.test(line)
    : COMMAND_START.test(line);
  return isCommand ? "command" : "sample";
}

/** Whether an earlier `cd` in the same block or line may have changed what a path counts from. */
export function followsCd(file: SourceFile, offset: number): boolean {
  const start = spanAt(markdownOf(file).codeBlocks, offset)?.start ?? file.offsetOf(file.lineAt(offset));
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
  const language = spanAt(markdownOf(file).codeBlocks, offset)?.language ?? "";
  return !SHELLS.has(language) && !["", "text", "txt", "md", "markdown"].includes(language);
}
