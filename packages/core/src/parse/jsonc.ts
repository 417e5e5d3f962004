import { createScanner } from "jsonc-parser";
import { SourceFile } from "./source-file.js";

/** A JSON file with spaces in place of its comments, and if wanted of its trailing commas. Every offset stays. */
export function asPlainJson(file: SourceFile, dropsTrailingCommas: boolean): SourceFile {
  const { text } = file;
  const scanner = createScanner(text);
  const pieces: string[] = [];
  let comma: number | undefined;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    const isComment = token.startsWith("//") || (token.startsWith("/*") && token.endsWith("*/"));
    if (comma !== undefined && dropsTrailingCommas && (token === "}" || token === "]")) pieces[comma] = " ";
    if (!isComment && token.trim() !== "") comma = token === "," ? pieces.length : undefined;
    pieces.push(isComment ? token.replace(/[^\n]/g, " ") : token);
  }
  const plain = pieces.join("");
  return plain === text ? file : new SourceFile(file.path, Buffer.from(plain));
}
