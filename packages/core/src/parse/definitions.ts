import { isComment } from "./code-files.js";

// A definition is told by the words that start its line. That misses some, which costs a finding. One that it mistakes
// costs nothing unless the name also leaves all code.

const wordsOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** The declaring keywords of every language. */
const DECLARES = wordsOf(`
  function def defp fn func fun class struct enum union interface trait protocol actor object record delegate
  type typealias module defmodule mod macro_rules! #define`);
/** These declare local variables too, which no page means. */
const DECLARES_VALUE = wordsOf("const let var val");
/** After one of these, a name needs no keyword. `override` and `declare` are left out, since that name is another's. */
const MARKS_MEMBER = wordsOf("export pub public protected private fileprivate internal static async abstract readonly");
const QUALIFIES = wordsOf(`
  default final sealed open data value inline suspend operator infix annotation companion lateinit partial virtual
  unsafe extern mut mutating nonisolated indirect lazy weak case get set synchronized required`);
/** `return total(cart);` looks like a method with its type. */
const STATEMENTS = wordsOf("return await new throw else yield assert using import goto delete override co_return");
const TYPE_FIRST = wordsOf("java cs dart c h cc cpp hpp");
const JAVASCRIPT = wordsOf("ts tsx mts cts js jsx mjs cjs vue svelte astro");

/** A longer line is generated or minified. */
const MAX_LINE = 400;
/** Decorators, a scope such as `pub(crate)` or Go's receiver, the parameters of types, and other signs that come with types. */
const NOISE = [
  /^(?:@(?!interface)[\w.]+(?:\([^()]*\))? +)+/,
  /(?<=^(?:pub|func|private|internal) ?)\([^()]*\)/,
  /<(?:[^<>=(]|<(?:[^<>]|<[^<>]*>)*>)*>/g,
  /\[,*\]|"C"|[*&\t]|@(?=interface)/g,
];
const HEAD = /^((?:[\w$#.?!]|::| )+)(.*)/;
const METHOD_REST = /^\((?:[^()"'`]|\([^()]*\))*\)(?::[^=;]+)? *\{/;
const CONSTANT = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/;
const ENVIRONMENT_READ = /env\w*\W{1,4}(?:\w+\W{1,4})?$/i;

/** Whether a name is written as constants and environment variables are. */
export const isConstantName = (name: string): boolean => CONSTANT.test(name);

function declaredIn(line: string, language: string): string | undefined {
  const [, head = "", rest = ""] =
    HEAD.exec(NOISE.reduce((text, noise) => text.replace(noise, " "), line.trim())) ?? [];
  const words = head.trim().split(/ +/);
  const isLead = (word: string): boolean =>
    [DECLARES, DECLARES_VALUE, MARKS_MEMBER, QUALIFIES].some((set) => set.has(word));
  const count = words.findIndex((word) => !isLead(word));
  if (count < 0) return undefined;
  const [lead, names] = [words.slice(0, count), words.slice(count)];
  const [first = "", last = ""] = [names[0], names.at(-1)];
  const has = (set: ReadonlySet<string>): boolean => lead.some((word) => set.has(word));
  const isAssigned = /^(?:=(?![=>~])|:)/.test(rest);

  // Between the braces of an import, `type Cart,` declares nothing.
  if (lead.at(-1) === "type" && JAVASCRIPT.has(language) && !/^[=<]/.test(rest)) return undefined;
  // Kotlin's `fun List<Item>.total()` has fallen into two words.
  if (has(DECLARES) && !lead.includes("delegate")) return names[1]?.startsWith(".") ? names[1] : first;
  if (TYPE_FIRST.has(language)) {
    const isDeclared = has(MARKS_MEMBER) || lead.includes("const") || rest.startsWith("(");
    return isDeclared && names.length > 1 && !STATEMENTS.has(first) && !last.includes(".") ? last : undefined;
  }
  if (/\b(?:require|import)\(/.test(rest) || first.includes(".")) return undefined;
  const isTopLevel = line.trimStart() === line;
  if (language === "php" && has(MARKS_MEMBER)) return last;
  if (has(DECLARES_VALUE)) return isTopLevel || has(MARKS_MEMBER) || isConstantName(first) ? first : undefined;
  if (has(MARKS_MEMBER)) return names.length === 1 && rest !== "" && !lead.includes("default") ? first : undefined;
  // In Go's `const (`, `var (` and `type (`, the keyword stands on an earlier line.
  if (language === "go")
    return /^\t[A-Z]/.test(line) && (rest.startsWith("= ") || DECLARES.has(last)) ? first : undefined;
  if (names.length > 1) return undefined;
  if (isAssigned) return isConstantName(first) || (isTopLevel && language === "py") ? first : undefined;
  return JAVASCRIPT.has(language) && METHOD_REST.test(rest) ? first : undefined;
}

/** The names that a line of source defines, and the environment variables that it reads. */
export function definedIn(line: string, language: string): string[] {
  if (line.length > MAX_LINE || isComment(line)) return [];
  const declared = /(\w+)[?!]?$/.exec(declaredIn(line, language) ?? "")?.[1];
  const variables = /env/i.test(line) ? [...line.matchAll(/\b[A-Z][A-Z\d]*_\w+/g)] : [];
  return [
    ...(declared === undefined || declared.startsWith("__") ? [] : [declared]),
    ...variables.flatMap(({ 0: name, index }) => (ENVIRONMENT_READ.test(line.slice(0, index)) ? name : [])),
  ];
}

/** -1 for a blank line. */
export const depthOf = (line = ""): number => line.search(/\S/);

const MAX_PARAMETER_LINES = 40;

/** What a file defines on one line. If the parameters are wrapped, only the line that closes them tells it from a call. */
export function definedAt(lines: readonly string[], index: number, language: string): string[] {
  const line = lines[index] ?? "";
  const below = line.endsWith("(") ? lines.slice(index + 1, index + MAX_PARAMETER_LINES) : [];
  const closer = below.find((text) => depthOf(text) === depthOf(line))?.trim() ?? "";
  return definedIn(closer.startsWith(")") && JAVASCRIPT.has(language) ? line + closer : line, language);
}
