import { decode, encode } from "../parse/encoding.js";
import { JsonDocument } from "../parse/json-document.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Span } from "../parse/span.js";
import { unique } from "../support/lists.js";
import { lazy } from "../support/memo.js";

/** New text for a span of a file's `text`, in which every line ends in `\n`. */
export interface Edit extends Span {
  readonly text: string;
  /** True for an item added to a list, which leaves room for others at the same place. */
  readonly isListItem?: boolean;
}

/** Safe, minimal edits that together mend a finding. */
export interface Fix {
  readonly file: string;
  readonly edits: readonly Edit[];
}

/** Replaces a text at each of these offsets where it stands. */
export function textFix(file: SourceFile, offsets: readonly number[], from: string, to: string): Fix | undefined {
  const edits = unique(offsets).flatMap((start) =>
    file.text.startsWith(from, start) ? { start, end: start + from.length, text: to } : [],
  );
  return edits.length > 0 ? { file: file.path, edits } : undefined;
}

/** The edit is worked out only when it is asked for, since most findings are never fixed. */
export function jsonFix(file: SourceFile, change: (document: JsonDocument) => JsonDocument): Fix {
  const edits = lazy(() => [change(new JsonDocument(Buffer.from(file.text))).edit]);
  return {
    file: file.path,
    get edits() {
      return edits();
    },
  };
}

/** Edits that only touch overlap too, since each was made without knowing of the other. */
export function overlap(a: Edit, b: Edit): boolean {
  return a.start <= b.end && b.start <= a.end && !(a.isListItem && b.isListItem);
}

/** Makes edits that do not overlap. Everything outside them, the encoding and the line ends stay as they are. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const { text: raw, encoding } = decode(bytes);
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
  let [at, offset, result] = [0, 0, ""];
  // Offsets count a CRLF as one character.
  const readUntil = (wanted: number): string => {
    const from = at;
    for (; offset < wanted && at < raw.length; offset++) at += raw.startsWith("\r\n", at) ? 2 : 1;
    return raw.slice(from, at);
  };
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += readUntil(start) + text.replaceAll("\n", lineEnd);
    readUntil(end);
  }
  return encode({ text: result + raw.slice(at), encoding });
}
