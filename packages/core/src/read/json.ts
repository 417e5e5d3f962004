import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { memo } from "../support/memo.js";
import { isObject, type JsonObject, kindOf } from "../support/values.js";
import { findIn, type KeyPath, type Outline } from "./key-path.js";
import { MAX_NESTING } from "./limits.js";
import type { Place, SourceFile } from "./source-file.js";

/** Why a file is of no use, where, and what to do about it. */
export interface Fault {
  readonly message: string;
  readonly hint: string;
  readonly at: Place;
}

export type ParsedJson =
  { readonly data: JsonObject; readonly fault?: never } | { readonly data?: never; readonly fault: Fault };

/** Reads a file that must hold one strict JSON object. */
export const parseJson = memo((file: SourceFile): ParsedJson => {
  const fault = (message: string, hint: string): ParsedJson => ({ fault: { message, hint, at: file.at(0) } });
  if (file.unreadable) return fault(`the file ${file.unreadable}`, "Replace it with an ordinary JSON file.");
  const tooDeep = (): ParsedJson =>
    fault(`the JSON nests deeper than the limit of ${MAX_NESTING} levels`, "Flatten the data.");
  // Megabytes of nothing but brackets would cost the parser gigabytes.
  if (file.text.length > 1_000_000 && textNestsTooDeeply(file.text)) return tooDeep();
  let data: unknown;
  try {
    data = JSON.parse(file.text);
  } catch {
    return textNestsTooDeeply(file.text) ? tooDeep() : { fault: diagnose(file) };
  }
  if (hasManyBrackets(file.text) && nestsTooDeeply(data, 1)) return tooDeep();
  return isObject(data)
    ? { data }
    : fault(`the root is ${kindOf(data)}, not an object`, "Make the file one JSON object.");
});

/** The place of a key in a valid JSON file, or of its nearest parent when the key is absent. */
export function jsonPlace(file: SourceFile, path: KeyPath): Place {
  return { file: file.path, line: () => file.lineAt(findIn(outlineOf(file), path).offset) };
}

function hasManyBrackets(text: string): boolean {
  let opened = 0;
  for (const bracket of "[{")
    for (let at = text.indexOf(bracket); at >= 0 && opened <= MAX_NESTING; at = text.indexOf(bracket, at + 1)) opened++;
  return opened > MAX_NESTING;
}

function nestsTooDeeply(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((child) => nestsTooDeeply(child, depth + 1));
}

/** The same test for text that is not parsed. It is several times slower. */
function textNestsTooDeeply(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length && depth <= MAX_NESTING; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
  }
  return depth > MAX_NESTING;
}

function diagnose(file: SourceFile): Fault {
  const { text } = file;
  const fault = (cause: string, offset: number, hint: string): Fault => {
    const line = file.lineAt(offset);
    const column = offset - file.offsetOf(line) + 1;
    return { message: `not valid JSON: ${cause} at line ${line}, column ${column}`, hint, at: file.at(offset) };
  };
  if (text.trim() === "") return fault("the file is empty", 0, "Restore it from git, or write a JSON object.");
  const marker = text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
  if (marker >= 0) return fault("merge-conflict markers", marker, "Resolve the conflict and remove the markers.");

  const { code, offset } = firstSyntaxError(text);
  const before = text.slice(0, offset).trimEnd();
  if (code === "InvalidCommentToken") return fault("a comment", offset, "Remove the comment: JSON allows none.");
  if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) {
    return fault("a trailing comma", before.length - 1, "Remove the comma: JSON allows none after the last item.");
  }
  if (offset >= text.trimEnd().length) {
    return fault("the file ends too early", before.length, "Restore the rest from git, or close the open brackets.");
  }
  return fault(code.replace(/\B[A-Z]/g, " $&").toLowerCase(), offset, "Correct the syntax there.");
}

function firstSyntaxError(text: string): { code: string; offset: number } {
  const first = { code: "UnexpectedText", offset: 0 };
  const stop = new Error("the first error is enough");
  const onError: JSONVisitor["onError"] = (code, offset) => {
    Object.assign(first, { code: printParseErrorCode(code), offset });
    throw stop;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error !== stop) throw error;
  }
  return first;
}

const outlineOf = memo((file: SourceFile): Outline => {
  const document: Outline = { offset: 0, children: new Map() };
  const open = [document];
  let property: { key: string; offset: number } | undefined;
  const add = (offset: number): Outline => {
    const { children } = open.at(-1) ?? document;
    const node: Outline = { offset: property?.offset ?? offset, children: new Map() };
    children.set(property?.key ?? String(children.size), node);
    property = undefined;
    return node;
  };
  const begin = (offset: number): void => void open.push(add(offset));
  const end = (): void => void open.pop();
  visit(file.text, {
    onObjectProperty: (key, offset) => void (property = { key, offset }),
    onLiteralValue: (_value, offset) => void add(offset),
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end,
    onArrayEnd: end,
  });
  return findIn(document, [0]);
});
