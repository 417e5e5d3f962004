import { isFenced } from "../../parse/code-regions.js";
import { type FrontMatter, frontMatterOf } from "../../parse/front-matter.js";
import type { SourceFile } from "../../parse/source-file.js";
import { type UnquotedValue, unquotedValues } from "../../parse/unquoted-values.js";
import { parseYaml } from "../../parse/yaml.js";
import type { SkillFlaw } from "./client.js";

/** Where front matter starts that has something above it. */
export function lateFrontMatterIn(file: SourceFile): number | undefined {
  if (file.bytes[0] === "-".charCodeAt(0) || file.text.startsWith("---")) return undefined;
  const found = /^---\n(?:name|description|paths):/m.exec(file.text.slice(0, 1000));
  if (found) return isFenced(file, found.index) ? undefined : found.index;
  return frontMatterOf(file) && file.text.indexOf("---");
}

/** Quotes would get a value past pmf's limits too, but that is no slip of the pen. */
export function valuesToQuoteIn(file: SourceFile, frontMatter: FrontMatter): UnquotedValue[] | undefined {
  const isPastLimit = /limit|maxDepth|alias.* (?:itself|expand)/.test(frontMatter.error?.reason ?? "");
  return isPastLimit ? undefined : unquotedValues(file, frontMatter);
}

/** The kind of slip that keeps a front matter from being YAML. */
export function syntaxFlawOf(file: SourceFile, frontMatter: FrontMatter): SkillFlaw {
  const reason = frontMatter.error?.reason ?? "";
  const unquoted = valuesToQuoteIn(file, frontMatter);
  if (unquoted?.every(({ isNested }) => !isNested))
    return unquoted.every(({ value }) => value.includes(":")) ? "unquoted colon" : "unquoted value";
  const yaml = file.text
    .slice(frontMatter.start, frontMatter.end)
    .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  if (unquoted || !/^duplicated mapping key|^tab characters/.test(reason) || parseYaml(yaml, true).error)
    return "broken YAML";
  return reason.startsWith("tab") ? "tab" : "repeated key";
}
