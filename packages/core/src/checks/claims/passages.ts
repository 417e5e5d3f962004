import { commentsIn } from "../../parse/code-regions.js";
import { type DrawnEntry, entriesIn } from "../../parse/drawing.js";
import { type CodeBlock, markdownOf } from "../../parse/markdown.js";
import { parseShell } from "../../parse/shell.js";
import type { SourceFile } from "../../parse/source-file.js";
import { type Span, spanAt } from "../../parse/span.js";

/**
 * Where on a page something is written. `code` is a code span, and `command` one word of a command in such a span.
 * `shell block` is one word of a command in a block. `entry` is a name in a drawn directory tree. `sample` is all other code, comments and quotations.
 */
export const FORMS = ["link", "import", "field", "prose", "code", "command", "shell block", "entry", "sample"] as const;

export interface Word {
  readonly text: string;
  readonly offset: number;
}

/** A piece of a page, as the Markdown and shell trees divide it. */
export interface Passage {
  readonly form: (typeof FORMS)[number];
  readonly text: string;
  readonly offset: number;
  /** For a link, where its text starts. */
  readonly label?: number;
  /** For an argument, the program that gets it. */
  readonly program?: string;
  /** For a program, its command: each word as the shell gives it, and where that is written. */
  readonly command?: readonly Word[];
  /** For an entry, its place in the drawing. */
  readonly entry?: DrawnEntry;
  /** The folder that a `cd` has entered, and whether that `cd` stands on the same line. */
  readonly cd?: { readonly folder: string; readonly isOnLine: boolean };
}

const SHELLS = new Set("sh bash zsh shell console terminal fish powershell pwsh ps1 cmd bat shell-session".split(" "));
const PLAIN = new Set(" text txt plain plaintext tree none ascii markdown md yaml".split(" "));
/** In a block that names no language, these start a command. */
const COMMAND_START =
  /^\s*(?:\$ |\.\/|(?:cd|python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|just|task|cargo|docker) )/;

/** The parts of a span that lie outside the holes, which are in order. */
function between({ start, end }: Span, holes: readonly Span[]): Span[] {
  const parts: Span[] = [];
  let at = start;
  for (const hole of [...holes, { start: end, end }]) {
    if (hole.start > at) parts.push({ start: at, end: hole.start });
    at = Math.max(at, hole.end);
  }
  return parts;
}

function passageAt(file: SourceFile, form: Passage["form"], { start, end }: Span): Passage {
  return { form, text: file.text.slice(start, end), offset: start };
}

function linesOf(file: SourceFile, { start, end }: Span): Span[] {
  const lines: Span[] = [];
  for (let line = file.lineAt(start); file.offsetOf(line) < end; line++)
    lines.push({ start: Math.max(file.offsetOf(line), start), end: Math.min(file.offsetOf(line + 1), end) });
  return lines;
}

/** The words of a script's commands, and the rest of it as sample code. A script that does not parse is read line by line. */
function commandsIn(file: SourceFile, form: "command" | "shell block", script: Span): Passage[] {
  // A prompt and a <placeholder> are no shell. They are masked, so that every offset stays.
  const mask = (text: string): string => (text.endsWith("$") ? " " : "_").repeat(text.length);
  const parsed = parseShell(file.text.slice(script.start, script.end).replace(/^[ \t]*\$(?= )|<\w[^<>\n]*>/gm, mask));
  if (typeof parsed === "string") {
    const lines = linesOf(file, script);
    return lines.length > 1
      ? lines.flatMap((line) => commandsIn(file, form, line))
      : [passageAt(file, "sample", script)];
  }
  let cdLine = 0;
  const words = parsed.commands.flatMap(({ words: given, spans, folder }) => {
    const [program] = given;
    const command = spans.map(({ start }, n): Word => {
      const at = script.start + start;
      return { text: given[n] ?? "", offset: at + Number(`"'`.includes(file.text.charAt(at))) };
    });
    const line = file.lineAt(script.start + (spans[0]?.start ?? 0));
    const cd = folder ? { folder, isOnLine: cdLine === line } : undefined;
    if (program === "cd") cdLine = line;
    return spans.map(({ start, end }, n) => ({
      start: script.start + start,
      end: script.start + end,
      program: n > 0 ? program : undefined,
      command: n > 0 ? undefined : command,
      cd,
    }));
  });
  // A word that holds a command, as "$(cat a.md)" does, is read whole.
  let passed = 0;
  const outer = words.sort((a, b) => a.start - b.start).filter(({ start, end }) => start >= passed && (passed = end));
  return [
    ...outer.map(({ start, end, ...rest }) => ({ ...passageAt(file, form, { start, end }), ...rest })),
    ...between(script, outer).map((span) => passageAt(file, "sample", span)),
  ];
}

function inPlainText(file: SourceFile, span: Span): Passage[] {
  return linesOf(file, span).flatMap((line) =>
    COMMAND_START.test(file.text.slice(line.start, line.end))
      ? commandsIn(file, "shell block", line)
      : passageAt(file, "sample", line),
  );
}

function inBlock(file: SourceFile, { language = "", content }: CodeBlock): Passage[] {
  const entries = SHELLS.has(language) || PLAIN.has(language) ? entriesIn(file.text, content) : [];
  if (entries.length > 0)
    return [
      ...entries.map((entry): Passage => ({ ...passageAt(file, "entry", entry), entry })),
      ...between(content, entries).flatMap((rest) => inPlainText(file, rest)),
    ];
  if (SHELLS.has(language)) return commandsIn(file, "shell block", content);
  return language ? [passageAt(file, "sample", content)] : inPlainText(file, content);
}

/** Markdown does not nest fences of one length, though authors do. So parts of a sample that shows a fence come out as text. */
function spilledSamples(file: SourceFile, blocks: readonly CodeBlock[]): Span[] {
  const spilled: Span[] = [];
  let [depth, start] = [0, 0];
  const meet = (hasLanguage: boolean, offset: number): void => {
    if (depth === 0) start = offset;
    depth += hasLanguage || depth === 0 ? 1 : -1;
    if (depth === 0) spilled.push({ start, end: offset });
  };
  for (const { fence, language, content } of blocks.filter(({ fence }) => fence !== "")) {
    meet(language !== "", content.start);
    const text = file.text.slice(content.start, content.end);
    const inner = text.includes(fence) ? text.split("\n").filter((line) => line.trimStart().startsWith(fence)) : [];
    for (const line of inner) meet(line.trim() !== fence, content.start);
    meet(false, content.end);
  }
  return spilled;
}

/** The quotations of several words in a paragraph. They show what another text says. */
function quotationsIn(prose: readonly Passage[]): Span[] {
  const marks = prose.flatMap(({ text, offset }) => {
    const [lead = "", ...rest] = text.split('"');
    let end = offset + lead.length;
    return rest.map((next) => {
      const at = end;
      end += 1 + next.length;
      return { at, next };
    });
  });
  return marks.flatMap(({ at, next }, n) => {
    const end = marks[n + 1]?.at;
    return marks.length % 2 === 0 && n % 2 === 0 && end !== undefined && next.includes(" ") ? { start: at, end } : [];
  });
}

/** Divides a page. A link's text is in no passage, since it only repeats or describes the target. */
export function passagesOf(file: SourceFile): Passage[] {
  const markdown = markdownOf(file);
  const quotations: Span[] = [];
  const inText = markdown.textBlocks.flatMap((block): Passage[] => {
    const { codeSpans, links } = markdown.inlineOf(block);
    const spans = codeSpans.filter(({ start }) => !spanAt(links, start));
    const holes = [...spans, ...links].sort((a, b) => a.start - b.start);
    const prose = between(block, holes).map((span) => passageAt(file, "prose", span));
    if (holes.length > 0) quotations.push(...quotationsIn(prose));
    return [
      ...prose,
      ...spans.flatMap((span) => {
        const code = passageAt(file, "code", span);
        return code.text.includes(" ") ? [code, ...commandsIn(file, "command", span)] : code;
      }),
    ];
  });
  const links = new Map(
    markdown.links.map(({ target, targetOffset, start, end }): [number, Passage] => [
      targetOffset,
      { form: "link", text: target, offset: targetOffset, label: end > targetOffset ? start : undefined },
    ]),
  );
  const [comments, spilled] = [commentsIn(file), spilledSamples(file, markdown.codeBlocks)];
  const outsideComments = (passage: Passage): Passage[] => {
    const span = { start: passage.offset, end: passage.offset + passage.text.length };
    if (passage.form !== "prose" || !(passage.text.includes("<!--") || passage.text.includes("-->"))) return [passage];
    const inside = comments.filter(({ start, end }) => start < span.end && end > span.start);
    return between(span, inside).map((part) => passageAt(file, "prose", part));
  };
  return [
    ...[...inText.flatMap(outsideComments), ...links.values()].map((passage): Passage =>
      (spanAt(comments, passage.offset) ??
      spanAt(spilled, passage.offset) ??
      (passage.form === "prose" ? undefined : spanAt(quotations, passage.offset)))
        ? { ...passage, form: "sample" }
        : passage,
    ),
    ...markdown.codeBlocks.flatMap((block) => inBlock(file, block)),
  ];
}
