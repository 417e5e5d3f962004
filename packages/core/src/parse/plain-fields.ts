/** `key: Some text`, where the text starts with a letter and has nothing that means more in YAML. */
const PLAIN_LINE = /^([A-Za-z][\w-]{0,63}): ([A-Za-z][ -~\xa1-\u2027\u202a-\ud7ff]*)$/;
const SPECIAL = /: | #|[: ]$/;
const KEYWORD = /^(?:true|false|null)$/i;

/**
 * The fields of a YAML block that is only such lines, as most skills' front matter is. This spares the parser, which
 * is slow to warm up. Undefined for any other block.
 */
export function plainFieldsIn(yaml: string): Record<string, string> | undefined {
  if (yaml.length > 10_000) return undefined;
  const fields = new Map<string, string>();
  for (const line of yaml.split("\n")) {
    if (line === "") continue;
    const [, key, value = ""] = PLAIN_LINE.exec(line) ?? [];
    if (key === undefined || fields.has(key) || SPECIAL.test(value) || KEYWORD.test(key) || KEYWORD.test(value))
      return undefined;
    fields.set(key, value);
  }
  return Object.fromEntries(fields);
}
