import matter from "gray-matter";
import * as z from "zod/mini";
import { lazy, memo } from "../support/memo.js";
import { asObject, isObject, type JsonObject, kindOf } from "../support/values.js";
import type { KeyPath } from "./key-path.js";
import type { Cacheable } from "./parse-cache.js";
import type { Place, SourceFile } from "./source-file.js";
import { parseYaml } from "./yaml.js";

export interface FrontMatter {
  /** Every field that can be read, even when the block as a whole is not valid. */
  readonly data: JsonObject;
  readonly error?: { readonly reason: string; readonly at: Place };
  /** The fields that are not YAML, and were taken as plain text. */
  readonly plainFields: readonly string[];
  /** The YAML between the fences, as offsets into the file's text. */
  readonly start: number;
  readonly end: number;
  /** Where the line after the closing fence starts. */
  readonly bodyStart: number;
  readonly at: (...path: KeyPath) => Place;
}

const contentSchema = z.object({
  data: z.custom<JsonObject>(isObject),
  plainFields: z.array(z.string()),
  error: z.optional(z.object({ reason: z.string(), offset: z.number() })),
});
type Content = z.output<typeof contentSchema>;
const BLOCK: Cacheable<{ length: number; content: Content } | null> = {
  name: "front matter block",
  schema: z.nullable(z.object({ length: z.number(), content: contentSchema })),
};
const CLOSING_FENCE = "\n---\n";

/** Each field of a broken block costs a parse of its own. */
const MAX_SALVAGED = 200;
const FIELD = /^([A-Za-z_][\w-]*):(?=\s|$)/;
const DOCUMENT_END = /^\.\.\.[ \t]*$/m;
/** gray-matter takes quadratic time over a run of white space, so it is given the text only up to such a run. */
const LONG_GAP = /\n\s{500}/;

/** The front matter of a Markdown file. It is only ever read as YAML: a `---js` block is an error, never code. */
export const frontMatterOf = memo((file: SourceFile): FrontMatter | undefined => {
  const whole = file.bytes[0] === "-".charCodeAt(0) ? file.textThrough(CLOSING_FENCE) : file.text;
  const fence = whole.search(/\S/);
  if (!whole.startsWith("---", fence)) return undefined;
  const close = whole.indexOf(CLOSING_FENCE, fence);
  const head = whole.slice(fence, close < 0 ? undefined : close + CLOSING_FENCE.length);
  const block = file.derive(
    BLOCK,
    () => {
      const found = blockIn(head);
      return found
        ? { length: found.yaml.length, content: contentOf(found.yaml, found.language, found.isClosed) }
        : null;
    },
    head,
  );
  if (!block) return undefined;
  const start = whole.indexOf("\n", fence) + 1;
  const end = start + block.length;
  const yaml = whole.slice(start, end);
  const { data, plainFields, error } = block.content;
  const offsetOf = lazy(() =>
    error
      ? ([key]: KeyPath) => fieldsOf(yaml).find((field) => field.key === key)?.offset ?? -1
      : parseYaml(yaml).offsetOf,
  );
  return {
    data,
    plainFields,
    error: error && { reason: error.reason, at: file.at(start + error.offset) },
    start,
    end,
    bodyStart: whole.indexOf("\n", end) + 1 || whole.length,
    at: (...path) => ({ file: file.path, line: () => file.lineAt(start + offsetOf()(path)) }),
  };
});

/** The text between the fences, in a text that starts with the first of them. */
function blockIn(whole: string): { yaml: string; language: string; isClosed: boolean } | undefined {
  const text = whole.split(LONG_GAP, 1).join();
  const { raw, name } = matter.language(text);
  if (!text.includes("\n") || !/^(?:[A-Za-z]\w*)?$/.test(name)) return undefined;
  const language = name || "yaml";
  // An engine of ours under the block's own language keeps gray-matter's from running. Options also keep its cache off.
  const found = matter(text, { engines: { [language]: () => ({}) } }).matter;
  // gray-matter takes a language off the first line, but leaves white space there.
  const kept = name ? found : found.slice(raw.length);
  const rest = `${kept.slice(1)}\n`;
  const documentEnd = rest.search(DOCUMENT_END);
  if (documentEnd >= 0) return { yaml: rest.slice(0, documentEnd), language, isClosed: true };
  if ("---".length + raw.length + kept.length < text.length) return { yaml: kept && rest, language, isClosed: true };
  // Without a field or a closing fence, the dashes are a horizontal rule.
  return FIELD.test(rest) ? { yaml: rest.slice(0, rest.search(/\n\n|\n$/)), language, isClosed: false } : undefined;
}

function contentOf(yaml: string, language: string, isClosed: boolean): Content {
  const faulty = (reason: string, data: JsonObject = {}): Content => ({
    data,
    plainFields: [],
    error: { reason, offset: -1 },
  });
  if (!/^ya?ml$/i.test(language)) return faulty(`it is marked as ${language}, and only YAML is read`);
  if (!isClosed) return faulty("it has no closing ---", salvage(yaml).data);
  const { value, error } = parseYaml(yaml);
  if (error)
    return { ...salvage(yaml), error: { reason: error.reason, offset: Math.min(error.offset, yaml.length - 1) } };
  const isFields = value === null || value === undefined || isObject(value);
  return {
    data: asObject(value),
    plainFields: [],
    error: isFields ? undefined : { reason: `it is ${kindOf(value)}, not a set of fields`, offset: 0 },
  };
}

function fieldsOf(yaml: string): { key: string; block: string; offset: number }[] {
  let end = 0;
  return yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap((block) => {
    const key = FIELD.exec(block)?.[1];
    end += block.length;
    return key === undefined ? [] : { key, block, offset: end - block.length };
  });
}

/** Reads each top-level field alone, and takes one that is not YAML as plain text. */
function salvage(yaml: string): Content {
  const plainFields: string[] = [];
  const fields = fieldsOf(yaml).slice(0, MAX_SALVAGED);
  const entries = fields.map(({ key, block }): [string, unknown] => {
    const { value, error } = parseYaml(block);
    if (error) plainFields.push(key);
    return [key, error ? block.slice(key.length + 1).trim() : asObject(value)[key]];
  });
  return { data: Object.fromEntries(entries), plainFields };
}
