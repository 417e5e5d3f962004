import { folderOf } from "../../../parse/paths.js";
import { type Claim, isRun } from "../claim.js";
import type { Passage } from "../passages.js";

const LETTER = String.raw`[\w\xc0-\u1fff\u3040-\ud7ff./\\%$\{}<>*~@[\]…+-]`;
/** Parentheses belong to a path only around a whole name, as in app/(auth)/page.tsx, and a quote only after a variable. */
const PART = String.raw`(?:${LETTER}|\([\w.-]+\)(?=/)|(?<=/)\([\w.-]+\)|(?<=[\w}])"(?=/))`;
/** A word around a sign. Starting at the sign and looking back is many times quicker than trying every word. */
const wordAround = (sign: string): RegExp => new RegExp(`(?:${sign})(?<=(${PART}{1,200}))(${PART}{0,300})`, "g");
const ANY_WORD = wordAround(String.raw`/|\.[A-Za-z]`);
/** Leaves out `self.name` and the like, of which sample code is full. */
export const SURE_WORD = wordAround(String.raw`/|\.(?:md|txt|json|ya?ml|toml|sh|py)\b`);
/** Markup and punctuation around a word, and the words of a script that has no spaces. */
const LEAD = /^(?:<\w+>|\*\*(?!\/)|\*(?=[\w$@])|\[(?![^/]*\]\/)|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/;
const TRAIL =
  /(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|(?<!\[[^/]*)\]|\\){1,8}$/;
const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\/|^(mdc):/;
const PLACEHOLDER = /[{}<>*$[\]…]|\.\.\./;
/** An address, an absolute path, or dots alone. */
const NO_PATH = /^(?:~|\/\/|[a-z][\w+.-]*:|[./\\]*$)/i;
/** One path that has spaces in it, and no command with its arguments. */
const SPACED = /^(?!.* -)\S*\/[^\s.]*(?: [^\s.]+)+\.\w+$/;

export function hasEnding(path: string): boolean {
  return /[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(path);
}

/** Dockerfile, Makefile and their like, which have no ending. */
export function isWellKnownName(name: string): boolean {
  return (
    (name.endsWith("file") && name !== name.toLowerCase()) ||
    ["justfile", "LICENSE", "README", "CODEOWNERS"].includes(name)
  );
}

/** The readings of one word: as it stands, and where it may hold a placeholder, the folder before that. */
export function claimsOf(word: string, start: number, passage: Passage): Claim[] {
  if (passage.form === "sample" && !word.includes("/")) return [];
  const isImport = passage.form !== "link" && word.startsWith("@");
  const variable = VARIABLE.exec(word.slice(Number(isImport)));
  const skipped = Number(isImport) + (variable?.[0].length ?? 0);
  // In code, no client imports it, and it may be a package or an alias.
  const form = isImport ? (passage.form === "prose" ? "import" : "sample") : passage.form;
  const path = form === "link" ? word.slice(skipped).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s, "") : word.slice(skipped);
  if (NO_PATH.test(path) || (path.startsWith("/") && form !== "link")) return [];

  const named = variable?.slice(1).join("");
  const folder = named === undefined ? passage.cd?.folder : undefined;
  const from = named ?? (passage.cd?.isOnLine ? "cd" : undefined);
  const isProgram = (isRun(passage) && passage.program === undefined) || undefined;
  const claim: Claim = { written: path, offset: start + skipped, form, from, folder, isProgram, label: passage.label };
  const placeholder = path.search(PLACEHOLDER);
  if (placeholder < 0) return [claim];
  const fixed = folderOf(path.slice(0, placeholder));
  return [
    // Routers name real files with brackets and dollar signs.
    ...("*{}<>".split("").some((mark) => path.includes(mark)) ? [] : [claim]),
    ...(NO_PATH.test(fixed) ? [] : [{ ...claim, written: fixed, rest: path.slice(fixed.length + 1) }]),
  ];
}

/** What may be paths in a passage. Most words with a dot, such as `self.name`, turn out to be none. */
export function pathsIn(passage: Passage): Claim[] {
  const { form, text, offset, program } = passage;
  if (form === "link") return claimsOf(text, offset, passage);
  if (form === "entry") return [];
  const quote = Number(form !== "code" && form !== "prose" && `"'`.includes(text.charAt(0)));
  const whole = text.slice(quote, text.length - quote);
  const isWhole =
    form !== "prose" &&
    form !== "sample" &&
    text.length < 300 &&
    (isWellKnownName(whole) || program === "cd" || SPACED.test(whole));
  const claims = isWhole ? claimsOf(whole, offset + quote, passage) : [];
  // The words of a code span come again as those of a command.
  if (program === "cd" || (form === "code" && text.includes(" "))) return claims;

  const words = wordsIn(text, form === "sample" ? SURE_WORD : ANY_WORD);
  return [...claims, ...words.flatMap(({ word, start }) => claimsOf(word, offset + start, passage))];
}

export function wordsIn(text: string, pattern: RegExp): { word: string; start: number }[] {
  const words: { word: string; start: number }[] = [];
  for (const { index, 0: fromSign, 1: toSign = "", 2: rest = "" } of text.matchAll(pattern)) {
    const [word, end] = [toSign + rest, index + fromSign.length];
    const start = end - word.length;
    // After a colon comes the rest of a URL, or a path in a container or a commit. A call names no file.
    if ((text[start - 1] === ":" && !word.startsWith("*")) || (text[end] === "(" && !word.includes("/"))) continue;
    const lead = LEAD.exec(word)?.[0].length ?? 0;
    words.push({ word: word.slice(lead).replace(TRAIL, ""), start: start + lead });
  }
  return words;
}
