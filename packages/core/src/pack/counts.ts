import { isFenced } from "../read/fences.js";
import type { SourceFile } from "../read/source-file.js";
import { uniqueBy } from "../support/lists.js";
import { memo } from "../support/memo.js";

/** A statement of how many skills or agents there are in all. */
export interface CountClaim {
  readonly of: "skills" | "agents";
  readonly digits: string;
  readonly offset: number;
  /** The text around it on its line. */
  readonly nearby: string;
}

// Between a number and its noun there may be HTML comments, tags, emphasis and white space.
const MARKUP = String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`;
const CLAIM = new RegExp(String.raw`(?<![\w.,#/~+–-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`, "gi");
const PART_BEFORE =
  /\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|and \w+|phase|step|tier|level|wave|v)\s$/i;
const LABELLED = /^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'’`-]{1,40}(?::| [—–-])\s*$/;
const PART_AFTER = /^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i;

export const countClaimsIn = memo((file: SourceFile): CountClaim[] =>
  uniqueBy([...markedClaims(file), ...claimsInProse(file)], ({ offset }) => String(offset)),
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
  }));
}

/** Totals, but no subtotal such as "(5 skills)", "Planning: 5 skills" or a table's row. */
function claimsInProse(file: SourceFile): CountClaim[] {
  return [...file.text.matchAll(CLAIM)].flatMap(
    ({ index, 0: whole, 1: digits = "", 2: noun = "" }): CountClaim | [] => {
      const line = file.lineAt(index);
      const bare = (text: string): string => text.replace(/<[^<>]*>|\*/g, "");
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
      return {
        of: noun.toLowerCase() === "skills" ? "skills" : "agents",
        digits,
        offset: index,
        nearby: `${before} ${after}`,
      };
    },
  );
}
