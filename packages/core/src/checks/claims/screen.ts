import * as z from "zod/mini";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import { isTextList } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import type { Claim, Kind, Site } from "./claim.js";
import { KINDS } from "./extract.js";

// A large pack has megabytes of pages, nearly all about its users' projects, and parsing them would take seconds.
// So each word of a shipped page is first judged as if it were a claim. Only if one could fail is the page parsed.

/** Rare ways to load something, which no screen looks into: a link's definition, a link with a title or in angle brackets, and `skills:`. */
const MAY_LOAD = /\]:(?=\s*(?!https?:)\S*(?:\/|\.\w+\s))(?<=^[ >]*\[[^\]\n]+\]:)|\]\((?:<|[^)\s]*\s["'])|\nskills:/m;

const WORDS: Cacheable<{ mayLoad: boolean; words: string[][] }> = {
  name: `words of ${KINDS.map(({ name }) => name).join()}`,
  schema: z.object({ mayLoad: z.boolean(), words: z.array(z.custom<string[]>(isTextList)) }),
};

function scan(file: SourceFile): { mayLoad: boolean; words: string[][] } {
  const mayLoad = MAY_LOAD.test(file.text);
  return { mayLoad, words: mayLoad ? [] : KINDS.map(({ screen }) => unique(screen?.wordsIn(file) ?? [])) };
}

/** Whether the tree or its history may have something against a claim of this page. */
export function mayHaveFault(site: Site, removed: Tree): boolean {
  const { mayLoad, words } = site.file.derive(WORDS, () => scan(site.file));
  const mayFail = (kind: Kind, claim: Claim): boolean => {
    const lookup = kind.lookUp(claim, site);
    const judged = kind.judge(claim, site, lookup);
    if (judged && !(judged.is === "excused" && judged.lacksEvidence)) return true;
    return lookup.is === "unknown" || (lookup.is === "missing" && kind.placesAmong(claim, site, removed).length > 0);
  };
  return (
    mayLoad ||
    KINDS.some((kind, n) =>
      words[n]?.some((word) => kind.screen?.claimsOf(word, site, removed).some((claim) => mayFail(kind, claim))),
    )
  );
}
