import * as z from "zod/mini";
import { isFenced } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { isMarkdown } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";

/** A statement of how many skills or agents there are in all. */
export interface CountClaim {
  readonly of: "skills" | "agents";
  readonly digits: string;
  readonly offset: number;
  /** The text around it on its line. */
  readonly nearby: string;
  /** A comment marks it as the total, or its sentence says that it is. */
  readonly isCertain: boolean;
  /** The name in a sentence such as "Acme has 14 skills", which may be another product's. */
  readonly owner?: string;
  /** A `total` is marked or called so, or said of the pack with nothing to narrow it down. A `likely` one needs more proof. */
  readonly proof?: "total" | "likely";
  /** True when its sentence goes on to list them, which a new number would make false. */
  readonly isListed: boolean;
}

// Between a number and its noun there may be HTML comments, tags, emphasis and white space.
const MARKUP = String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`;
const CLAIM = new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`, "gi");
const PART_BEFORE =
  /\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i;
const LABELLED = /^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'’`-]{1,40}(?::| [—–-])\s*$/;
const PART_AFTER = /^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i;

const DONE_TO_THEM = /^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i;
const MODEL_BEFORE = /\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i;
const OTHER_TIME =
  /\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i;
const HAS = /(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i;
const FILLER = /(?: (?:now|currently|also|only|already|still))+$/i;
const SELF =
  /\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i;
const THE_PACK =
  /^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i;
/** What may follow a total: the end of its sentence, or the next figure. */
const NOTHING_MORE = /^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+·|] |\()?\d)/i;
const EARLIER_FIGURES = /(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i;

const HTML_HEADING = /<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi;
const HISTORY_TITLE =
  /\b(?:change ?log|history|what['’]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(—–-])|\d{4}-\d\d)/i;

/** A file with more is a table of figures. */
export const MAX_COUNTS = 1000;

export function hasTooManyCounts({ text }: SourceFile): boolean {
  return (text.match(CLAIM)?.length ?? 0) > MAX_COUNTS;
}

const bare = (text: string): string => text.replace(/<[^<>]*>|\*/g, "");

/** Each heading, and whether it lies in a section about other versions than the present one. */
const headingsIn = memo((file: SourceFile): { offset: number; title: string; isHistory: boolean }[] => {
  let historyLevel = Infinity;
  const headings = [
    ...markdownOf(file).headings.map(({ start, headingLevel, text }) => ({ index: start, level: headingLevel, text })),
    ...[...file.text.matchAll(HTML_HEADING)].flatMap(({ index, 1: level, 2: text = "" }) =>
      isFenced(file, index) ? [] : { index, level: Number(level), text },
    ),
  ];
  return headings
    .sort((a, b) => a.index - b.index)
    .map(({ index, level, text }) => {
      const title = bare(text.slice(0, 200));
      if (level <= historyLevel) historyLevel = HISTORY_TITLE.test(title) ? level : Infinity;
      return { offset: index, title, isHistory: historyLevel < Infinity };
    });
});

/** What the file calls the thing that it describes. */
export function titleOf(file: SourceFile): string {
  return headingsIn(file)[0]?.title ?? "";
}

/** Whose total a number is, by the words of its sentence before it. */
function attribution(
  sentence: string,
  after: string,
  isTotal: boolean,
): Pick<CountClaim, "isCertain" | "owner" | "proof"> {
  const lead = sentence.replace(EARLIER_FIGURES, "").replace(/^\W+/, "").trimEnd();
  const subject = lead.replace(HAS, "").replace(FILLER, "");
  const isSelf = SELF.test(subject);
  const isName = !isSelf && HAS.test(lead) && /[A-Z`\]]/.test(subject);
  const isOfWhole = isName || (lead !== "" && THE_PACK.test(subject)) || /^total\W*$/i.test(lead);
  return {
    isCertain: isTotal || isName || (isSelf && HAS.test(lead)),
    owner: isName ? subject : undefined,
    proof: isOfWhole && NOTHING_MORE.test(after) ? "total" : isOfWhole || isTotal || lead === "" ? "likely" : undefined,
  };
}

const COUNT_CLAIMS: Cacheable<CountClaim[]> = {
  name: "counts and their proof",
  schema: z.array(
    z.object({
      of: z.enum(["skills", "agents"]),
      digits: z.string(),
      offset: z.number(),
      nearby: z.string(),
      isCertain: z.boolean(),
      owner: z.optional(z.string()),
      proof: z.optional(z.enum(["total", "likely"])),
      isListed: z.boolean(),
    }),
  ),
};

export const countClaimsIn = memo((file: SourceFile): CountClaim[] =>
  file.derive(COUNT_CLAIMS, () =>
    uniqueBy([...markedClaims(file), ...claimsInProse(file)], ({ offset }) => String(offset)),
  ),
);

/** A comment that names the number after it, such as `<!-- skill_count -->`, leaves no doubt. */
function markedClaims({ text }: SourceFile): CountClaim[] {
  return [
    ...text.matchAll(
      /<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi,
    ),
  ].map(({ index, 0: whole, 1: noun = "", 2: digits = "" }) => ({
    of: noun.toLowerCase() === "skill" ? "skills" : "agents",
    digits,
    offset: index + whole.length - digits.length,
    nearby: "",
    isCertain: true,
    proof: "total",
    isListed: false,
  }));
}

/** In a list, the nearest paragraph above may stand for a heading: `**v2.1 highlights:**`. */
function followsVersionLabel(file: SourceFile, offset: number): boolean {
  const { textBlocks } = markdownOf(file);
  const own = textBlocks.findLastIndex(({ start }) => start <= offset);
  const label = textBlocks[own]?.listDepth
    ? textBlocks.slice(0, own).findLast(({ listDepth }) => listDepth === 0)
    : textBlocks[own];
  return (
    /^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(label?.text ?? "") &&
    label?.headingLevel === 0
  );
}

/** Totals, but no subtotal such as "(5 skills)", "Planning: 5 skills" or a table's row, and none of another time. */
function claimsInProse(file: SourceFile): CountClaim[] {
  let passed = 0;
  // The claims come in order, so one walk over the headings serves them all.
  const isInHistory = (offset: number): boolean => {
    const headings = headingsIn(file);
    while ((headings[passed]?.offset ?? Infinity) <= offset) passed++;
    return headings[passed - 1]?.isHistory ?? false;
  };
  return [...file.text.matchAll(CLAIM)].flatMap(
    ({ index, 0: whole, 1: digits = "", 2: noun = "" }): CountClaim | [] => {
      const line = file.lineAt(index);
      const before = bare(file.text.slice(Math.max(file.offsetOf(line), index - 300), index));
      const after = bare(
        file.text
          .slice(index + whole.length, index + whole.length + 200)
          .split("\n", 1)
          .join(),
      );
      const isTotal = /\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(before);
      const isPart =
        PART_BEFORE.test(before) || LABELLED.test(before) || PART_AFTER.test(after) || /^\s*\|/.test(before);
      const spansText = whole.includes("\n") && !whole.includes("<");
      if ((isPart && !isTotal) || spansText || isFenced(file, index)) return [];
      const sentence = before.split(/[.!?;] /).at(-1) ?? "";
      const isPast = OTHER_TIME.test(sentence) || /^ (?:in|as of|at) (?:v|version |release )\d/i.test(after);
      if (
        isPast ||
        DONE_TO_THEM.test(after) ||
        MODEL_BEFORE.test(before) ||
        isInHistory(index) ||
        followsVersionLabel(file, index)
      )
        return [];
      const whose = attribution(sentence, after, isTotal);
      // Only the opening of a file speaks of the whole without saying so.
      if (!whose.isCertain && isMarkdown(file.path) && index > (headingsIn(file)[1]?.offset ?? Infinity)) return [];
      return {
        ...whose,
        of: noun.toLowerCase() === "skills" ? "skills" : "agents",
        digits,
        offset: index,
        nearby: `${before} ${after}`,
        isListed: /^[^.!]*[:(—–]/.test(after),
      };
    },
  );
}
