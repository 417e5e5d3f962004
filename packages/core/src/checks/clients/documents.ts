// A client's configuration, read as that client reads it.
import { frontMatterOf } from "../../parse/front-matter.js";
import { jsonPlace, parseJson, type Fault as SyntaxFault } from "../../parse/json.js";
import { asPlainJson } from "../../parse/jsonc.js";
import { itemOfPath, type KeyPath, showPath } from "../../parse/key-path.js";
import type { Place, SourceFile } from "../../parse/source-file.js";
import { parseToml, tomlFault, tomlPlace } from "../../parse/toml.js";
import { asObject, type JsonObject, valueAt } from "../../support/values.js";
import { listed, nearest, quote } from "../../support/words.js";
import type { Fault, FaultCode, Part, Scene } from "./client.js";
import { issuesIn, type Shape } from "./fields.js";

export interface Document {
  readonly file: SourceFile;
  readonly data: JsonObject;
  readonly placeOf: (path: KeyPath) => Place;
  readonly syntaxFault?: SyntaxFault;
}

/** What a reader takes besides strict JSON or TOML. */
export type Leniency = "byte order mark" | "comments" | "trailing commas" | "empty file";

export const JSONC: readonly Leniency[] = ["byte order mark", "comments", "trailing commas", "empty file"];

export const hasByteOrderMark = ({ bytes }: SourceFile): boolean => bytes[0] === 0xef && bytes[1] === 0xbb;

function markFault(file: SourceFile, takes: readonly Leniency[]): SyntaxFault | undefined {
  return hasByteOrderMark(file) && !takes.includes("byte order mark")
    ? { message: "the file starts with a byte order mark", hint: "Save it as UTF-8 without one.", at: file.at(0) }
    : undefined;
}

export function readJson(file: SourceFile, takes: readonly Leniency[] = []): Document {
  const plain = takes.includes("comments") ? asPlainJson(file, takes.includes("trailing commas")) : file;
  const isEmpty = takes.includes("empty file") && plain.text.trim() === "";
  const { data = {}, fault } = isEmpty ? { data: {}, fault: undefined } : parseJson(plain);
  return { file, data, placeOf: (path) => jsonPlace(plain, path), syntaxFault: fault ?? markFault(file, takes) };
}

export function readToml(file: SourceFile, takes: readonly Leniency[] = []): Document {
  const syntaxFault = tomlFault(file) ?? markFault(file, takes);
  return { file, data: parseToml(file) ?? {}, placeOf: (path) => tomlPlace(file, path), syntaxFault };
}

/** For a reader that wants strict YAML, from the first line on. */
export function readFrontMatter(file: SourceFile): Document {
  const frontMatter = frontMatterOf(file);
  const { error, data = {} } = frontMatter ?? {};
  const placeOf = (path: KeyPath): Place => frontMatter?.at(...path) ?? file.at(0);
  if (!frontMatter || !file.text.startsWith("---")) {
    const message = "the file does not start with front matter";
    return { file, data, placeOf, syntaxFault: { message, hint: "Put it on the first line.", at: file.at(0) } };
  }
  const hint = "Correct the syntax there. A value with a colon or brackets needs quotes.";
  const syntaxFault = error && { message: `the front matter is not valid YAML: ${error.reason}`, hint, at: error.at };
  return { file, data, placeOf, syntaxFault };
}

/** Which rule reports a fault, and what the fault costs. */
export type Cost = Pick<Fault, "loses" | "atMost"> & { readonly code: FaultCode };

export const FATAL: Cost = { code: "SETTINGS_INVALID", loses: "session" };
export const WHOLE_FILE: Cost = { code: "SETTINGS_INVALID", loses: "file" };

export const settingsPart = ({ root }: Scene, { file }: Document, faults: readonly Fault[]): Part => ({
  kind: "settings",
  path: file.path,
  folder: root,
  faults,
});

/** Whether a key stands for a comment, which JSON lacks. */
export const isCommentKey = (key: string): boolean => /^[_$/#]/.test(key);

export function faultAt(
  document: Pick<Document, "placeOf">,
  path: KeyPath,
  cost: Cost,
  reason: string,
  hint: string,
): Fault {
  return { ...cost, item: itemOfPath(path), at: document.placeOf(path), reason, hint };
}

export function syntaxFaults({ syntaxFault }: Document, cost: Cost): Fault[] {
  return syntaxFault
    ? [{ ...cost, item: "", at: syntaxFault.at, reason: syntaxFault.message, hint: syntaxFault.hint }]
    : [];
}

/** What breaks a shape. One fault is all that a file gets which does not parse. */
export function shapeFaults(document: Document, path: KeyPath, shape: Shape, cost: Cost): Fault[] {
  if (document.syntaxFault) return syntaxFaults(document, cost);
  return issuesIn(document.data, path, shape).map((issue) =>
    faultAt(document, issue.path, cost, issue.message, "Correct the value."),
  );
}

/** The values of some keys, as in `{ "a.b": "on off" }`. */
export type Choices = Readonly<Record<string, string>>;

const letters = (word: string): string => word.toLowerCase().replace(/[^a-z\d]/g, "");

/** An unknown value may be newer than pmf, unless it is a known one in another spelling. */
export function choiceFaults(document: Document, parent: KeyPath, choices: Choices, cost: Cost): Fault[] {
  return Object.entries(choices).flatMap(([key, words]) => {
    const [path, known] = [[...parent, ...key.split(".")], words.split(" ")];
    const value = valueAt(document.data, path);
    if (typeof value !== "string" || known.includes(value)) return [];
    const meant = known.find((word) => letters(word) === letters(value));
    const reason = `${showPath(path)} must be ${listed(known)}, not ${quote(value)}`;
    return meant === undefined
      ? faultAt(
          document,
          path,
          { atMost: "warning", ...cost },
          reason,
          "Use one of those, unless it is newer than pmf.",
        )
      : faultAt(document, path, cost, reason, `Write ${meant}.`);
  });
}

/** For a reader that refuses a key which it does not know. Such a key may be newer than pmf. */
export function unknownKeyFaults(document: Document, path: KeyPath, known: readonly string[], cost: Cost): Fault[] {
  return Object.keys(asObject(valueAt(document.data, path)))
    .filter((key) => !known.includes(key))
    .map((key) => {
      const meant = nearest(key, known);
      const hint = meant === undefined ? "Remove it, unless it is newer than pmf." : `Did you mean "${meant}"?`;
      return faultAt(document, [...path, key], { ...cost, atMost: "warning" }, `it knows no key ${quote(key)}`, hint);
    });
}
