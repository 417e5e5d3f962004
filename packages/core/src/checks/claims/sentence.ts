import type { SourceFile } from "../../parse/source-file.js";
import { type Claim, isRun } from "./claim.js";

/** The words around a claim, however their lines are wrapped. */
export interface Sentence {
  readonly before: string;
  readonly after: string;
}

const REACH = 300;
/** The start of a paragraph, an item, a row, a heading or a fence. */
const BLOCK_START = /\n[ \t]*(?=[\n|#]|[-*+] |\d+\. |```)|(?<=^#.*|\|)\n/m;
/** That, or the end of a sentence. */
const BOUNDARY = new RegExp(String.raw`(?<!\be\.g|\bi\.e|\d)[.!?]\s|[。！？]|${BLOCK_START.source}`, "m");
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;

export function sentenceOf({ text }: SourceFile, claim: Claim): Sentence {
  const { offset, written, form, label = offset } = claim;
  // What is said of a script stands around its whole command.
  const start = isRun(claim) ? label : offset;
  const boundary = form === "sample" || form === "shell block" || form === "entry" ? "\n" : BOUNDARY;
  const end = offset + written.length;
  const lead = text.slice(Math.max(start - REACH, 0), start).split(boundary);
  const [tail = ""] = text.slice(end, end + REACH).split(boundary, 1);
  return { before: (lead.at(-1) ?? "").replaceAll("\n", " "), after: tail.replaceAll("\n", " ") };
}

/** The paragraph, item or row in which a claim stands, up to this many characters on each side. */
export function paragraphOf({ text }: SourceFile, { offset }: Claim, reach: number): string {
  const lead = text.slice(Math.max(offset - reach, 0), offset).split(BLOCK_START);
  const [tail = ""] = text.slice(offset, offset + reach).split(BLOCK_START, 1);
  return (lead.at(-1) ?? "") + tail;
}

export function lineOf(file: SourceFile, { offset }: Claim): string {
  const line = file.lineAt(offset);
  return file.text.slice(
    Math.max(file.offsetOf(line), offset - REACH),
    Math.min(file.offsetOf(line + 1), offset + REACH),
  );
}

/** The nearest line above a claim's that is no item of the same list. */
export function introductionOf(file: SourceFile, { offset }: Claim): string {
  const textOf = (line: number): string =>
    file.text.slice(file.offsetOf(line), Math.min(file.offsetOf(line + 1), file.offsetOf(line) + REACH));
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const own = file.lineAt(offset);
  for (let line = own - 1; line > Math.max(own - 20, 0); line--) {
    const [item, above] = [textOf(own), textOf(line)];
    const isSibling = LIST_ITEM.test(item) && LIST_ITEM.test(above) && indentOf(above) >= indentOf(item);
    if (above.trim() && !isSibling) return above.trim();
  }
  return "";
}

/** A sentence's words, less the paths among them. In a script without spaces, each character is one. */
export function wordsOf({ before, after }: Sentence): string[] {
  const tokens = `${before} ${after}`.toLowerCase().match(/[\u3040-\ud7ff]|[\w\xc0-\u1fff]+(?:[./-]\w+)*\/?/g) ?? [];
  return tokens.filter((token) => !token.includes("/") && !token.includes("."));
}

/** Whether most of a sentence's words were there before, so that it was edited and not written anew. */
export function isEditOf(sentence: Sentence, earlier: Sentence): boolean {
  const [words, known] = [wordsOf(sentence), new Set(wordsOf(earlier))];
  return words.filter((word) => known.has(word)).length * 2 >= words.length;
}
