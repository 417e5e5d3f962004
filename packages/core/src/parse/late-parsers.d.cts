import type * as Yaml from "js-yaml";
import type MarkdownIt from "markdown-it";

export function markdownIt(): typeof MarkdownIt;
export function yaml(): Pick<
  typeof Yaml,
  "CORE_SCHEMA" | "EVENT_ID" | "floatJsonTag" | "loadAll" | "mergeTag" | "parseEvents" | "YAMLException"
>;
