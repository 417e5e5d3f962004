import { createScanner, type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import * as z from "zod/mini";
import { memo } from "../support/memo.js";
import { isObject, type JsonObject, kindOf } from "../support/values.js";
import { encodingFault } from "./encoding.js";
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

type ParsedValue = { readonly value: unknown; readonly fault?: never } | { readonly fault: Fault };

/** Reads a file that must hold one strict JSON object. */
export const parseJson = memo((file: SourceFile): ParsedJson => {
  const parsed = parseJsonValue(file);
  if (parsed.fault) return { fault: parsed.fault };
  const { value } = parsed;
  if (isObject(value)) return { data: value };
  const message = `the root is ${kindOf(value)}, not an object`;
  return { fault: { message, hint: "Make the file one JSON object.", at: file.at(0) } };
});

/** The same for a root of any kind. */
export function parseJsonValue(file: SourceFile): ParsedValue {
  const fault = (message: string, hint: string): ParsedValue => ({ fault: { message, hint, at: file.at(0) } });
  if (file.unreadable) return fault(`the file ${file.unreadable}`, "Replace it with an ordinary JSON file.");
  const misread = encodingFault(file);
  if (misread) return fault(`the file ${misread}`, "Save it as UTF-8.");
  const tooDeep = (): ParsedValue =>
    fault(`the JSON nests deeper than the limit of ${MAX_NESTING} levels`, "Flatten the data.");
  // Megabytes of nothing but brackets would cost the parser gigabytes.
  if (file.text.length > 1_000_000 && textNestsTooDeeply(file.text)) return tooDeep();
  let data: unknown;
  try {
    data = JSON.parse(file.text);
  } catch {
    return textNestsTooDeeply(file.text) ? tooDeep() : { fault: diagnose(file) };
  }
  return hasManyBrackets(file.text) && nestsTooDeeply(data, 1) ? tooDeep() : { value: data };
}

const LINE = z.number();

/** The place of a key in a valid JSON file, or of its nearest parent when the key is absent. */
export function jsonPlace(file: SourceFile, path: KeyPath): Place {
  const find = (): number => file.lineAt(findIn(outlineOf(file), path).offset);
  return { file: file.path, line: () => file.derive({ name: `line of ${JSON.stringify(path)}`, schema: LINE }, find) };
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
  if (text.trim() === "")
    return {
      message: "not valid JSON: the file is empty",
      hint: "Restore it from git, or write a JSON object.",
      at: file.at(0),
    };
  const fence = text.search(/^(?:```|~~~)/m);
  if (fence >= 0) return fault("a Markdown code fence", fence, "Remove the fence, and any text around it.");
  const marker = text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
  if (marker >= 0) return fault("merge-conflict markers", marker, "Resolve the conflict and remove the markers.");

  const { code, offset } = firstSyntaxError(text);
  const before = text.slice(0, offset).trimEnd();
  if (code === "InvalidCommentToken") return fault("a comment", offset, "Remove the comment: JSON allows none.");
  if (code === "InvalidEscapeCharacter" || code === "InvalidUnicode")
    return fault("a single backslash in the text", offset, "Write a path with /, or double each backslash.");
  if (/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(text.slice(offset, offset + 9)))
    return fault("a word that JSON does not have", offset, "Write null, true, false or a number.");
  if (/[“”‘’]/.test(text.charAt(offset))) return fault("a curly quote", offset, 'Use the straight quote ".');
  if (/[\xa0\u202f]/.test(text.charAt(offset))) return fault("a no-break space", offset, "Use an ordinary space.");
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

const outlineOf = memo(({ text }: SourceFile): Outline => {
  const start = text.search(/\S/);
  return new LazyOutline(text, start, start);
});

/** Only the lists and objects on the way to a finding are outlined: all of a large file would take gigabytes. */
class LazyOutline implements Outline {
  #children: Map<string, Outline> | undefined;

  /** `offset` is that of the value's key, if it has one, and `start` that of the value. */
  constructor(
    private readonly text: string,
    readonly offset: number,
    private readonly start: number,
  ) {}

  get children(): Map<string, Outline> {
    return (this.#children ??= this.#scan());
  }

  #scan(): Map<string, Outline> {
    const { text, start } = this;
    const children = new Map<string, Outline>();
    if (text[start] !== "{" && text[start] !== "[") return children;
    const scanner = createScanner(text, true);
    scanner.setPosition(start + 1);
    let key: { name: string; offset: number } | undefined;
    for (let depth = 0; depth >= 0 && scanner.getPosition() < text.length;) {
      scanner.scan();
      const at = scanner.getTokenOffset();
      const mark = text.charAt(at);
      if (mark === "}" || mark === "]") depth--;
      else if (depth === 0 && mark !== "," && mark !== ":") {
        if (text[start] === "{" && !key) key = { name: scanner.getTokenValue(), offset: at };
        else {
          children.set(key?.name ?? String(children.size), new LazyOutline(text, key?.offset ?? at, at));
          key = undefined;
        }
      }
      if (mark === "{" || mark === "[") depth++;
    }
    return children;
  }
}
