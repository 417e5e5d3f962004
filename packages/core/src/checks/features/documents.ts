import type { Config } from "../../engine/config.js";
import { frontMatterOf } from "../../parse/front-matter.js";
import { markdownOf, type TextBlock } from "../../parse/markdown.js";
import type { SourceFile } from "../../parse/source-file.js";
import { isEmpty } from "../../support/values.js";
import { featureSettings } from "./settings.js";

/** What pmf's templates hold until someone fills them in. */
export const PLACEHOLDER = "Not stated yet.";
export const DOCUMENT_KINDS = ["research", "prd", "design"] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const isPlaceholder = (value: unknown): boolean => typeof value === "string" && value.trim() === PLACEHOLDER;

export function documentPath(config: Config, kind: DocumentKind, feature: string): string {
  return featureSettings(config).gates[kind].replaceAll("{name}", () => feature);
}

/** The fields and sections that still hold the placeholder. */
export function unfilledParts(file: SourceFile): string[] {
  if (!file.includes(PLACEHOLDER)) return [];
  const fields = Object.entries(frontMatterOf(file)?.data ?? {}).flatMap(([key, value]) =>
    isPlaceholder(value) ? key : [],
  );
  let heading = "the text";
  const sections = markdownOf(file).textBlocks.flatMap(({ text, headingLevel }) => {
    if (headingLevel > 0) heading = text;
    return text.split("\n").some(isPlaceholder) ? heading : [];
  });
  return [...fields, ...sections];
}

const isStub = (text: string): boolean => /^\W*(?:tbd|todo)\W*$|^[^\p{L}\p{N}]*$/iu.test(text);

/** Whether a block is more than a heading, a comment or a TODO. */
export const isProse = ({ text, headingLevel }: TextBlock): boolean =>
  headingLevel === 0 && !isStub(text.replace(/<!--[^]*?-->/g, ""));

export const hasText = (file: SourceFile): boolean => markdownOf(file).textBlocks.some(isProse);

const PRD_LABELS = {
  primary_metric: "primary metric",
  baseline: "baseline",
  target: "target",
  kill_criteria: "kill criteri(?:a|on)",
  review_date: "review date",
} as const;
export type PrdField = keyof typeof PRD_LABELS;
export const PRD_FIELDS: readonly PrdField[] = ["primary_metric", "baseline", "target", "kill_criteria", "review_date"];

/** What follows a label, stands under it as a heading, or stands beside or below it in a table. */
function labelledIn(file: SourceFile, label: string): string | undefined {
  const blocks = markdownOf(file).textBlocks;
  const [isLabel, hasLabel] = [
    new RegExp(`^[\\W\\d]{0,8}${label}\\W{0,4}$`, "i"),
    new RegExp(`\\b${label}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`, "i"),
  ];
  for (const [n, { text }] of blocks.entries()) {
    const next = blocks[n + 1];
    if (isLabel.test(text) && next?.headingLevel === 0) return next.text;
    const rows = text
      .split("\n")
      .map((line) => (line.startsWith("|") ? line.split("|").map((cell) => cell.trim()) : []));
    const column = rows[0]?.findIndex((cell) => isLabel.test(cell)) ?? -1;
    const found =
      hasLabel.exec(text)?.[1] ?? rows[2]?.[column] ?? rows.find((cells) => isLabel.test(cells[1] ?? ""))?.[2];
    if (found) return found;
  }
  return undefined;
}

/** One of a PRD's commitments, from its front matter or else its text. */
export function prdField(file: SourceFile, field: PrdField): string | undefined {
  const value = frontMatterOf(file)?.data[field];
  const text = isEmpty(value)
    ? labelledIn(file, PRD_LABELS[field])
    : [value]
        .flat()
        .map((one) => (typeof one === "string" ? one : JSON.stringify(one)))
        .join("; ");
  return text === undefined || isPlaceholder(text) || isStub(text) ? undefined : text.trim();
}
