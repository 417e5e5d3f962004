import { decode, encode } from "@pmf/core/parse/encoding";
import { parseYaml } from "@pmf/core/parse/yaml";
import { UserError } from "@pmf/core/support/errors";
import { asObject } from "@pmf/core/support/values";
import { isDeepStrictEqual } from "node:util";

/** The configuration with one key of one section set, and every other byte as it was. It reads the result back to be sure. */
export function withSetting(
  path: string,
  bytes: Buffer | undefined,
  section: string,
  key: string,
  value: string | boolean,
): Buffer {
  const { text, encoding } = decode(bytes ?? Buffer.alloc(0));
  const end = /\r?\n/.exec(text)?.[0] ?? "\n";
  const field = `${key}: ${JSON.stringify(value)}`;
  const candidates = [
    text.replace(new RegExp(`(?<=^[^#\\n]*\\b)${key}: *[^\\s,}]+`, "m"), () => field),
    text.replace(
      new RegExp(`^${section}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`, "m"),
      (line, margin: string) => line + margin + field + end,
    ),
    text.replace(new RegExp(`^${section}: *\\{`, "m"), (start) => `${start} ${field},`),
    `${text}${text === "" ? "" : text.endsWith("\n") ? end : end + end}${section}:${end}  ${field}${end}`,
  ];
  const plain = (data: unknown): unknown => JSON.parse(JSON.stringify(data ?? null));
  const before = asObject(parseYaml(text).value);
  const expected = plain({ ...before, [section]: { ...asObject(before[section]), [key]: value } });
  const edited = candidates.find((one) => isDeepStrictEqual(plain(parseYaml(one).value), expected));
  if (edited === undefined)
    throw new UserError(
      `${path} could not be edited safely, and was left as it is. Put ${field} under ${section} yourself.`,
    );
  return encode({ text: edited, encoding });
}
