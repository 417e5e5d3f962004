import { commentsIn, isFenced } from "../../parse/code-regions.js";
import { spanAt } from "../../parse/span.js";
import type { Study } from "./study.js";

const TAG = /(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g;
/** What stands before a task id in a table's first column. */
const ROW_START = /(?:^|\n)[ \t>]*\|[ \t*_`]*$/;

/** "Task T1", and the rest of a list such as "tasks T1, T2 and T3". */
const AFTER_TASK = /\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i;

export function hasTierTag({ file }: Study): boolean {
  const { text } = file;
  for (const { index } of text.matchAll(TAG)) {
    const isInName =
      /[^\W_]_$/.test(text.slice(Math.max(index - 2, 0), index)) || /^_[^\W_]/.test(text.slice(index + 2, index + 4));
    const before = index > 40 ? `.${text.slice(index - 40, index)}` : text.slice(0, index);
    const isTaskId =
      ROW_START.test(before) || (/(?:^|\n)[ *]*$/.test(before) && /^[ *]*\|/.test(text.slice(index + 2, index + 40)));
    if (!isInName && !isTaskId && !AFTER_TASK.test(before) && !spanAt(commentsIn(file), index)) return true;
  }
  return false;
}

/** A T1 figure that claims to be something which a ledger measures. */
export interface LedgerClaim {
  readonly written: string;
  readonly value: number;
  readonly offset: number;
}

// A version, a date, a hash, a duration or a bound is no such figure.
const FIGURE = String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`;
const FORMS = [
  new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${FIGURE}`, "g"),
  new RegExp(String.raw`${FIGURE}[^\d|.;,\n]{0,40}[[(]T1\b`, "g"),
  new RegExp(String.raw`\|[ *]{0,20}${FIGURE}[ *]{0,20}\|[ *[]{0,20}T1\b`, "g"),
];
const LEDGER_TOPIC =
  /fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i;
const NOT_MEASURED =
  /\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i;
const REACH = 70;

export function ledgerClaims({ file, frontMatter }: Study): LedgerClaim[] {
  const { text } = file;
  const claims = new Map<number, LedgerClaim>();
  // Front matter states targets, not measurements.
  for (const line of linesWith(text, "T1", frontMatter?.end ?? 0)) {
    if (!/adopt|debt|linkage|feature|coverage/i.test(line.text)) continue;
    for (const { index, 0: whole, 1: digits = "", 2: unit = "" } of FORMS.flatMap((form) => [
      ...line.text.matchAll(form),
    ])) {
      const lead =
        line.text
          .slice(Math.max(index - REACH, 0), index)
          .split(/[.;] /)
          .at(-1) ?? "";
      const trail = line.text
        .slice(index + whole.length, index + whole.length + REACH)
        .split(/[.;,|]/, 1)
        .join();
      const clause = (lead + whole + trail).replace(/^[\s>-]+/, "").replaceAll("`", "");
      const offset = line.start + index + whole.lastIndexOf(digits + unit);
      const isOnTopic =
        LEDGER_TOPIC.test(clause) ||
        (unit === " features" && /\b(?:total|tracked|scanned|adopted|all)\b/i.test(clause));
      if (isOnTopic && !NOT_MEASURED.test(clause) && !isFenced(file, offset))
        claims.set(offset, { written: digits + unit, value: Number(digits), offset });
    }
  }
  return [...claims.values()];
}

function* linesWith(text: string, word: string, from: number): Generator<{ text: string; start: number }> {
  for (let at = text.indexOf(word, from); at >= 0;) {
    const start = text.lastIndexOf("\n", at) + 1;
    const end = text.indexOf("\n", at);
    yield { text: text.slice(start, end < 0 ? undefined : end), start };
    at = end < 0 ? -1 : text.indexOf(word, end);
  }
}
