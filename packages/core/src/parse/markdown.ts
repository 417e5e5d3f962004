import MarkdownIt, { type Env, type Token } from "markdown-it";
import { lazy, memo } from "../support/memo.js";
import { asObject, asText, valueAt } from "../support/values.js";
import { frontMatterOf } from "./front-matter.js";
import type { SourceFile } from "./source-file.js";
import { type Span, spanAt } from "./span.js";

export interface CodeBlock extends Span {
  /** The first word after a fence, in lower case. Undefined for an indented block. */
  readonly language?: string;
  /** The marks that open it, and what lies between them and the closing ones. */
  readonly fence: string;
  readonly content: Span;
}

/** A paragraph or a heading. */
export interface TextBlock extends Span {
  /** Without the marks of the lists and quotes around it. */
  readonly text: string;
  /** From 1 to 6, and 0 for a paragraph. */
  readonly headingLevel: number;
  /** How many list items it lies in. */
  readonly listDepth: number;
  readonly startsListItem: boolean;
}

/** The span is the link's text, with its target where that follows it. */
export interface Link extends Span {
  readonly target: string;
  /** Where the target is written, which for a reference link is in its definition. */
  readonly targetOffset: number;
  readonly isImage: boolean;
}

interface Inline {
  /** Without their backticks. */
  readonly codeSpans: readonly Span[];
  readonly links: readonly Link[];
}

/** markdown-it keeps no offsets inside a block, so they are noted as it makes each token. */
const positions = new WeakMap<Token, { readonly from: number; readonly until: number }>();

const parser = lazy(() => {
  // Without HTML, what stands between tags such as <rules> is read like any other text, as an agent reads it.
  const markdown = new MarkdownIt("commonmark", { html: false, maxNesting: 50 });
  markdown.disable(["emphasis", "newline", "entity"]);
  markdown.normalizeLink = (url) => url;
  markdown.validateLink = () => true;
  markdown.inline.State = class extends markdown.inline.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = super.push(type, tag, nesting);
      if (tag === "code" || tag === "a" || tag === "img") positions.set(token, { from: this.pos, until: this.posMax });
      return token;
    }
  };
  return markdown;
});

/** A Markdown file after its front matter. The blocks are parsed at once, and the inside of each when it is first asked for. */
export class Markdown {
  readonly codeBlocks: CodeBlock[] = [];
  readonly textBlocks: TextBlock[] = [];
  readonly #definitions = new Map<string, number>();
  readonly #env: Env = {};
  readonly inlineOf = memo((block: TextBlock): Inline => this.#parseInline(block));

  constructor(private readonly file: SourceFile) {
    const bodyStart = frontMatterOf(file)?.bodyStart ?? 0;
    const firstLine = file.lineAt(bodyStart);
    const tokens: Token[] = [];
    parser().block.parse(file.text.slice(bodyStart), parser(), this.#env, tokens);
    let listDepth = 0;
    tokens.forEach(({ type, map, info, content, markup, meta, nesting }, n) => {
      if (type.startsWith("list_item")) listDepth += nesting;
      if (!map) return;
      const span = { start: file.offsetOf(firstLine + map[0]), end: file.offsetOf(firstLine + map[1]) };
      if (type === "fence") {
        const lastLine = file.offsetOf(firstLine + map[1] - 1);
        const isClosed = map[1] - map[0] > 1 && file.text.slice(lastLine, span.end).includes(markup);
        this.codeBlocks.push({
          ...span,
          language: /[\w+#-]*/.exec(info.trim().toLowerCase())?.[0],
          fence: markup,
          content: { start: file.offsetOf(firstLine + map[0] + 1), end: isClosed ? lastLine : span.end },
        });
      } else if (type === "code_block")
        this.codeBlocks.push({ ...span, language: undefined, fence: "", content: span });
      else if (type === "reference_definition") this.#definitions.set(String(asObject(meta).label), span.start);
      else if (type === "inline")
        this.textBlocks.push({
          ...span,
          text: content,
          headingLevel: tokens[n - 1]?.type === "heading_open" ? Number(tokens[n - 1]?.tag.slice(1)) : 0,
          listDepth,
          startsListItem: tokens[n - 2]?.type === "list_item_open",
        });
    });
  }

  get headings(): TextBlock[] {
    return this.textBlocks.filter(({ headingLevel }) => headingLevel > 0);
  }

  /** A definition counts too, whether or not a link uses it. */
  get links(): Link[] {
    const used = this.textBlocks.flatMap((block) => this.inlineOf(block).links);
    const defined = [...this.#definitions].map(([label, start]): Link => {
      const target = asText(valueAt(this.#env, ["references", label, "href"])) ?? "";
      const targetOffset = this.#find(target, this.#find("]:", start));
      return { start, end: targetOffset + target.length, target, targetOffset, isImage: false };
    });
    return [...used, ...defined];
  }

  codeSpanAt(offset: number): Span | undefined {
    const block = spanAt(this.textBlocks, offset);
    return block && spanAt(this.inlineOf(block).codeSpans, offset);
  }

  #parseInline(block: TextBlock): Inline {
    const { text } = block;
    if (!text.includes("`") && !text.includes("]")) return { codeSpans: [], links: [] };
    const tokens: Token[] = [];
    parser().inline.parse(text, parser(), this.#env, tokens);
    const inFile = this.#offsetsOf(block);
    const codeSpans: Span[] = [];
    const links: Link[] = [];
    for (const token of tokens) {
      const { from = 0, until = 0 } = positions.get(token) ?? {};
      if (token.type === "code_inline") {
        const inner = from + token.markup.length;
        const padding = text.slice(inner, inner + token.content.length).replaceAll("\n", " ") === token.content ? 0 : 1;
        codeSpans.push({ start: inFile(inner + padding), end: inFile(inner + padding + token.content.length) });
      } else if (token.type === "image" || (token.type === "link_open" && token.markup !== "autolink")) {
        const isImage = token.type === "image";
        const target = String(token.attrGet(isImage ? "src" : "href") ?? "");
        const labelEnd = inFile(isImage ? from + "![".length + token.content.length : until);
        const definition = this.#definitions.get(String(asObject(token.meta).label));
        const targetOffset = this.#find(target, definition === undefined ? labelEnd : this.#find("]:", definition));
        const end = definition === undefined ? targetOffset + target.length : labelEnd;
        links.push({ start: inFile(from), end, target, targetOffset, isImage });
      }
    }
    return { codeSpans, links };
  }

  /** Where a text stands just after an offset. One that was written with escapes is not found, and gets the offset. */
  #find(text: string, from: number): number {
    return from + Math.max(this.file.text.slice(from, from + text.length + 200).indexOf(text), 0);
  }

  /** Maps an offset into a block's text to one into the file, whose lines have list and quote marks in front. */
  #offsetsOf({ text, start }: TextBlock): (offset: number) => number {
    const { file } = this;
    const firstLine = file.lineAt(start);
    let end = 0;
    const lines = text.split("\n").map((line, n) => {
      const lineStart = file.offsetOf(firstLine + n);
      const column = file.text.slice(lineStart, file.offsetOf(firstLine + n + 1)).indexOf(line.trim());
      const from = end;
      end += line.length + 1;
      return {
        start: from,
        end,
        shift: lineStart + Math.max(column, 0) - from - (line.length - line.trimStart().length),
      };
    });
    return (offset) => offset + (spanAt(lines, offset)?.shift ?? 0);
  }
}

/** One parse for each file, which all rules share. */
export const markdownOf = memo((file: SourceFile): Markdown => new Markdown(file));
