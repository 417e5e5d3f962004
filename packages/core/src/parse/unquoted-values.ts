import type { FrontMatter } from "./front-matter.js";
import type { SourceFile } from "./source-file.js";
import { parseYaml } from "./yaml.js";

export interface UnquotedValue {
  readonly key: string;
  readonly value: string;
  readonly offset: number;
  readonly isNested: boolean;
}

/** Each costs a parse of its own. */
const MAX_VALUES = 200;
const FIELD_LINE = /^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm;
/** A comment stays outside the quotes, but only where the text has visibly ended. Any other `#` is part of the text. */
const COMMENT = /(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/;

/** A value in quotes, or with a bracket that is never closed, has another fault than missing quotes. */
function needsQuotes(key: string, value: string): boolean {
  return !/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(value) && parseYaml(`${key}: ${value}`).error !== undefined;
}

/** The values that keep a front matter from being YAML for want of quotes. Undefined when something else is wrong too. */
export function unquotedValues(
  file: SourceFile,
  { start, end, plainFields }: FrontMatter,
): UnquotedValue[] | undefined {
  const found: UnquotedValue[] = [];
  let field = "";
  const mended = file.text
    .slice(start, end)
    .replace(FIELD_LINE, (line: string, indent: string, key: string, rest: string | undefined = "", at: number) => {
      const value = rest.split(COMMENT, 1).join().trimEnd();
      if (!indent) field = key;
      if (!plainFields.includes(field) || found.length > MAX_VALUES || !needsQuotes(key, value)) return line;
      found.push({ key, value, offset: start + at + line.length - rest.length, isNested: indent !== "" });
      return `${indent}${key}: ${JSON.stringify(value)}`;
    });
  return found.length > 0 && !parseYaml(mended).error ? found : undefined;
}
