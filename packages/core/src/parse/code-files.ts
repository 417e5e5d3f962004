import { escapeRegExp } from "../support/words.js";
import { nameOf } from "./paths.js";
import type { SourceFile } from "./source-file.js";

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

const SOURCE_ENDINGS = setOf(`
  ts tsx mts cts js jsx mjs cjs vue svelte astro py go rs java kt kts swift cs rb rake php
  c h cc cpp hpp dart scala ex exs lua zig sh bash`);
/** Prose, records and locks go on naming what the code has dropped. */
const NO_CODE_ENDINGS = setOf(`
  md mdx mdc markdown rst adoc txt log jsonl csv tsv patch diff snap lock sum map svg pdf png jpg jpeg gif webp ico
  cursorrules windsurfrules clinerules changelog changes history news readme`);
const LOCKS = setOf("package-lock.json npm-shrinkwrap.json pnpm-lock.yaml");
const BUILT = /(?:^|\/)(?:dist|node_modules|coverage)\/|[.-](?:min|bundle)\.\w+$/;
/** Tests, examples and other people's code, by their folder or by their file's name. */
const ASIDE_FOLDER =
  /(?:^|[/._-])(?:tests?|specs?|e2e|fixtures?|testdata|mocks?|examples?|samples?|demos?|bench\w*|vendor|third[-_]party)_*\//i;
const ASIDE_NAME = /^(?:test_|conftest\.)|[._-](?:tests?|spec|stories)\.|[a-z](?:Tests?|Spec)\.|^tests?\./;
const GENERATED_PATH = /generated|[._](?:pb2?|gen|g|d)\.\w+$/i;
const GENERATED_MARK = /@generated|generated\b.*\b(?:do not|don't) (?:edit|modify)|auto-?generated/i;
/** A line that is all comment. `#define`, `#[derive]` and `*pointer` are none. */
const COMMENT = /^\s*(?:\/[/*]|[#*](?:[\s#]|$)|-- |<!--)/;

const HASH_COMMENTS = setOf("py rb rake sh bash ex exs");

/** Past this many names, splitting a file into words is quicker than looking for each. */
const MAX_QUICK_LOOKS = 50;

/** In lower case. A name without a dot is its own ending. */
export function languageOf(path: string): string {
  const name = nameOf(path);
  return name.slice(name.lastIndexOf(".") + 1).toLowerCase();
}

/** Whether a word in this file is a sign of life: it is source, a test or configuration, and no prose or build output. */
export const isCode = (path: string): boolean =>
  !NO_CODE_ENDINGS.has(languageOf(path)) && !LOCKS.has(nameOf(path)) && !BUILT.test(path);

export const isSource = (path: string): boolean => SOURCE_ENDINGS.has(languageOf(path)) && !BUILT.test(path);

/** Whether a file only tests or shows the product, or is someone else's. A Java package may well be com/example. */
export const isAside = (path: string): boolean =>
  ASIDE_FOLDER.test(path.replace(/(?<=\/main\/).*\//, "")) || ASIDE_NAME.test(nameOf(path));

/** Whether someone writes this file by hand, as far as its path tells. */
export const isHandWritten = (path: string): boolean => isSource(path) && !GENERATED_PATH.test(path);

export const isGenerated = ({ path, text }: SourceFile): boolean =>
  GENERATED_PATH.test(path) || GENERATED_MARK.test(text.slice(0, 400));

/** As git tells, except that UTF-16 is text. */
export const isBinary = ({ bytes }: SourceFile): boolean =>
  (bytes[0] ?? 0) < 0xfe && bytes.subarray(0, 8000).includes(0);

export const isComment = (line: string): boolean => COMMENT.test(line);

/** Finds a name, and no longer one that contains it. A hyphen goes on only a name that has such signs itself. */
export function wholeWord(name: string): RegExp {
  const part = /[@/-]/.test(name) ? String.raw`[\w-]` : String.raw`\w`;
  return new RegExp(`(?<!${part})${escapeRegExp(name)}(?!${part})`, "g");
}

/** An English word has no capital or underscore inside. */
export const looksLikeCode = (name: string): boolean => /[a-z\d][A-Z_]|[A-Z]{2}[a-z_]|^_/.test(name);

/** A word that is called, or has a backtick or the signs of a longer name on both sides. */
const MARKED = /\b\w+(?=\()|(?<=[`.:#@>])\w+(?=[`.:#?!-])/g;

/** Those of the identifiers that one of the pages may write as code. It needs no parse, and errs on the side of yes. */
export function speltIn(pages: readonly SourceFile[], names: readonly string[]): Set<string> {
  const [wanted, found] = [new Set(names), new Set<string>()];
  for (const page of pages) {
    if (names.length <= MAX_QUICK_LOOKS && !names.some((name) => page.includes(name))) continue;
    for (const word of page.text.split(/\W+/)) if (wanted.has(word) && looksLikeCode(word)) found.add(word);
    for (const word of page.text.match(MARKED) ?? []) if (wanted.has(word)) found.add(word);
  }
  return found;
}

/** Whether a file has the name outside its comments. In configuration, `# PORT=80` offers an option, and counts. */
export function hasInCode(file: SourceFile, name: string): boolean {
  if (!file.includes(name) || isBinary(file)) return false;
  const { text, path } = file;
  const trailer = HASH_COMMENTS.has(languageOf(path)) ? " # " : " // ";
  for (const { index } of text.matchAll(wholeWord(name))) {
    const lead = text.slice(file.offsetOf(file.lineAt(index)), index + 1);
    // After a quote, the mark may be part of a string.
    if (isSource(path) && lead.includes(trailer) && !/["'`]/.test(lead.slice(0, lead.indexOf(trailer)))) continue;
    const isOption = !isSource(path) && ["=", ":"].includes(text.charAt(index + name.length));
    if (isOption || !isComment(lead)) return true;
  }
  return false;
}
