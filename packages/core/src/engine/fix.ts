import { decode, encode } from "../parse/encoding.js";
import { JsonDocument } from "../parse/json-document.js";
import type { SourceFile } from "../parse/source-file.js";

/** A safe, minimal edit that mends a finding. It is given the file as earlier fixes have left it. */
export interface Fix {
  readonly file: string;
  readonly apply: (bytes: Buffer) => Buffer;
}

export function jsonFix({ path }: SourceFile, edit: (document: JsonDocument) => JsonDocument): Fix {
  return { file: path, apply: (bytes) => edit(new JsonDocument(bytes)).bytes };
}

/**
 * Replaces a text at each of these offsets, and keeps the encoding and line ends. It adds no line, so other fixes
 * still find theirs; where one has shifted this line, the text is left for the next round.
 */
export function textFix(file: SourceFile, offsets: readonly number[], from: string, to: string): Fix {
  const apply = (bytes: Buffer): Buffer => {
    const { text, encoding } = decode(bytes);
    const lines = text.split(/(?<=\n|\r(?!\n))/);
    for (const offset of offsets.toSorted((a, b) => b - a)) {
      const number = file.lineAt(offset);
      const [line = "", column] = [lines[number - 1], offset - file.offsetOf(number)];
      if (line.startsWith(from, column))
        lines[number - 1] = line.slice(0, column) + to + line.slice(column + from.length);
    }
    return encode({ text: lines.join(""), encoding });
  };
  return { file: file.path, apply };
}
