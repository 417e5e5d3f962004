import * as z from "zod/mini";
import { markdownOf } from "../../../parse/markdown.js";
import type { Cacheable } from "../../../parse/parse-cache.js";
import { isUrl, linkTargets } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";
import { isTextList } from "../../../support/values.js";
import { didYouMean } from "../../../support/words.js";
import { type Claim, type Kind, type Lookup, MISSING, type Site } from "../claim.js";
import { readingsOf } from "../paths/resolve.js";

/** A line, an issue, a footnote, a name that a site's generator makes, or one that every page has. */
const NO_HEADING = /^(?:L\d+.*|\d*|fn[-:].*|top|readme|.*[.:=/{<$].*)$/;
const OWN_ID = /\b(?:id|name) *= *["']?([^"'\s>]+)|\{ *#([^\s}]+)/g;
const ANCHORS: Cacheable<string[]> = { name: "anchors", schema: z.custom<string[]>(isTextList) };

/** Hosts differ in what they make of an emoji or a dash, and a reader finds the heading all the same. */
const lettersOf = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** As a link would name them. */
const anchorsIn = memo((file: SourceFile): string[] =>
  file.derive(ANCHORS, () => {
    const inHtml = [...file.text.matchAll(/<h\d[^>]*>(.*?)<\/h\d>/g)].map(([, text = ""]) => text);
    const headings = [...markdownOf(file).headings.map(({ text }) => text), ...inHtml].flatMap((text) => {
      const shown = text.replace(/!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)|\{ *#.*/g, "");
      // Angle brackets are a tag, or in code a placeholder.
      return [shown.replace(/<[^>]*>/g, ""), shown];
    });
    const slugs = headings.map((text) =>
      text
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{N}\p{M} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
    return [...new Set(slugs), ...[...file.text.matchAll(OWN_ID)].map(([, id, marked]) => id ?? marked ?? "")];
  }),
);
const knownIn = memo((file: SourceFile) => new Set(anchorsIn(file).map(lettersOf)));

/** The page that a link leads to. A dead link is BROKEN_REFERENCE's. */
function targetOf({ within = "", offset }: Claim, site: Site): SourceFile | undefined {
  if (within === "") return site.file;
  const [reading] = readingsOf({ written: within, offset, form: "link" }, site, site.project.tree);
  return reading && /\.mdc?$/i.test(reading.place) ? site.project.tree.read(reading.place) : undefined;
}

function lookUp(claim: Claim, site: Site): Lookup {
  const target = targetOf(claim, site);
  if (!target) return MISSING;
  if (target.unreadable) return { is: "unknown", reason: `the linked page ${target.unreadable}` };
  const [anchor = ""] = linkTargets(claim.written);
  // A second heading of one text gets a number.
  const isThere = [anchor, anchor.replace(/-\d$/, "")].some((text) => knownIn(target).has(lettersOf(text)));
  return isThere ? { is: "found", place: target.path, base: "", fit: "exact" } : MISSING;
}

function suggest(claim: Claim, site: Site): string {
  const target = targetOf(claim, site);
  return didYouMean(claim.written, target ? anchorsIn(target) : []);
}

/** The heading that a link to a Markdown page names. */
export const anchorKind: Kind = {
  name: "anchor",
  reads: ({ isSample }) => !isSample,
  find: (passages) =>
    passages.flatMap(({ form, text, offset }) => {
      const mark = form === "link" && !isUrl(text) ? text.indexOf("#") : -1;
      const written = text.slice(mark + 1);
      return mark < 0 || NO_HEADING.test(written)
        ? []
        : { written, offset: offset + mark + 1, form, within: text.slice(0, mark) };
    }),
  itemOf: ({ within = "", written }) => `${within}#${written}`,
  lookUp,
  isEvident: (claim, site) => targetOf(claim, site) !== undefined,
  judge: (claim, site, lookup) => {
    const target = lookup.is === "missing" ? targetOf(claim, site) : undefined;
    return (
      target && {
        is: "broken",
        evidence: "syntax",
        severity: "warning",
        predicate: `leads to no heading of ${target === site.file ? "this page" : target.path}`,
        hint: `Correct the link, or add the heading.${suggest(claim, site)}`,
      }
    );
  },
  fateOf: (claim, site, now, { place }) =>
    now.is === "missing" && targetOf(claim, site)?.path === place
      ? { state: "leads to no heading any more", cause: `removes or renames it in ${place}`, isArguable: true }
      : undefined,
  suggest,
};
