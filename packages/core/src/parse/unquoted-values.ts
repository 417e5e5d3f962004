import { asText } from "../support/values.js";
import type { FrontMatter } from "./front-matter.js";
import type { SourceFile } from "./source-file.js";
import { parseYaml } from "./yaml.js";

export interface UnquotedValue {
  readonly key: string;
  readonly value: string;
  readonly offset: number;
  readonly isOneLine: boolean;
}

const FIELD_LINE = /^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm;
/** A comment stays outside the quotes, but only where the text has visibly ended. Any other `#` is part of the text. */
const COMMENT = /(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/;
const isPlainWithColon = (value: string): boolean => /^[^"'[{|>&!#]/.test(value) && /:(?:\s|$)/.test(value);

/**
 * The values of a front matter that Claude Code reads as text although YAML wants quotes around them. Undefined when
 * something else is wrong with it too.
 */
export function unquotedValues(
  file: SourceFile,
  { start, end, plainFields, data }: FrontMatter,
): UnquotedValue[] | undefined {
  const found: UnquotedValue[] = [];
  let field = "";
  const mended = file.text
    .slice(start, end)
    .replace(FIELD_LINE, (line: string, indent: string, key: string, rest: string | undefined = "", at: number) => {
      const value = rest.split(COMMENT, 1).join().trimEnd();
      if (!indent) field = key;
      if (!plainFields.includes(field) || !(isPlainWithColon(value) || key === "argument-hint")) return line;
      found.push({ key, value, offset: start + at + line.length - rest.length, isOneLine: true });
      return `${indent}${key}: ${JSON.stringify(value)}`;
    });
  if (found.length > 0 && !parseYaml(mended).error) return found;

  // A text that runs over several lines cannot be quoted by one safe edit.
  const texts = plainFields.map((key) => ({ key, value: asText(data[key]) ?? "" }));
  const offsetOf = ({ key, value }: (typeof texts)[number]): number =>
    file.text.indexOf(`${key}: ${value.slice(0, 20)}`, start);
  // After a short value such as a name, a further line is a field that was indented by mistake.
  const isProse = ({ key, value }: (typeof texts)[number]): boolean =>
    isPlainWithColon(value) && (key === "description" || !value.includes("\n"));
  const areTexts =
    texts.length > 0 && texts.every((text) => offsetOf(text) >= 0 && (isProse(text) || text.key === "argument-hint"));
  return areTexts ? texts.map((text) => ({ ...text, offset: offsetOf(text), isOneLine: false })) : undefined;
}
