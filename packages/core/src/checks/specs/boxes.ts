import * as z from "zod/mini";
import { commentsIn } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
import { memo } from "../../support/memo.js";
import { clip, quote } from "../../support/words.js";

export const boxSchema = z.object({
  /** Excused is for an open box that says why it is open. */
  state: z.enum(["ticked", "open", "excused"]),
  /** Such as 1.2 or #3, or empty. */
  number: z.string(),
  text: z.string(),
  offset: z.number(),
  isCriterion: z.boolean(),
});
export type Box = z.output<typeof boxSchema>;
const BOXES: Cacheable<Box[]> = { name: "boxes", schema: z.array(boxSchema) };

const BOX = /^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u;
const REASON = String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`;
/** The word stands as a label, or says where the work went. In "handle the optional field" it is part of the task. */
const SAYS_WHY = new RegExp(
  String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${REASON})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${REASON})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,
  "i",
);
const LATER_SECTION = new RegExp(
  String.raw`\b(?:${REASON}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,
  "i",
);
const MAX_TEXT = 400;

function findBoxes(file: SourceFile): Box[] {
  const headings: string[] = [];
  const above: Box[] = [];
  return markdownOf(file).textBlocks.flatMap(({ text, start, headingLevel, listDepth, startsListItem }): Box | [] => {
    if (headingLevel > 0) {
      headings.length = headingLevel;
      headings[headingLevel] = text;
    }
    if (startsListItem) above.length = listDepth;
    const [, mark, number = "", rest = ""] = (startsListItem && BOX.exec(text.slice(0, 5 * MAX_TEXT))) || [];
    if (mark === undefined || spanAt(commentsIn(file), start)) return [];
    const own = rest.replace(/\s*<!--[^]*/, "").replace(/\s+/g, " ");
    // The title of a file names its change, which may well be about something optional.
    const isExcused =
      mark !== "" ||
      SAYS_WHY.test(own) ||
      headings.slice(2).some((title) => LATER_SECTION.test(title)) ||
      above.some(({ state }) => state === "excused");
    return (above[listDepth] = {
      state: /^[x✓✔✅]$/iu.test(mark) ? "ticked" : isExcused ? "excused" : "open",
      number,
      text: own.slice(0, MAX_TEXT),
      offset: start,
      isCriterion: headings.some((title) => /^\W*acceptance criteria\b/i.test(title)),
    });
  });
}

/** The check boxes of a Markdown file, outside its code and comments. */
export const boxesIn = memo((file: SourceFile): Box[] =>
  file.includes("[") ? file.derive(BOXES, () => findBoxes(file)) : [],
);

export const showBox = ({ number, text }: Box): string => [number, quote(clip(text, 60))].filter(Boolean).join(" ");
