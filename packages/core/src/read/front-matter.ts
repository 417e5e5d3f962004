import { memo } from "../support/memo.js";
import { asObject, isObject, type JsonObject, kindOf } from "../support/values.js";
import type { KeyPath } from "./key-path.js";
import type { Place, SourceFile } from "./source-file.js";
import { parseYaml } from "./yaml.js";

export interface FrontMatter {
  /** Every field that can be read, even when the block as a whole is not valid. */
  readonly data: JsonObject;
  readonly error?: { readonly reason: string; readonly at: Place };
  /** The YAML between the fences, as offsets into the file's text. */
  readonly start: number;
  readonly end: number;
  readonly at: (...path: KeyPath) => Place;
}

const OPENING = /^\s*---[ \t]*([A-Za-z]\w*)?[ \t]*\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;
const FIELD = /^([A-Za-z_][\w-]*):(?=\s|$)/;

/** The front matter of a Markdown file. It is only ever read as YAML: a `---js` block is an error, never code. */
export const frontMatterOf = memo((file: SourceFile): FrontMatter | undefined => {
  const opening = OPENING.exec(file.text);
  if (!opening) return undefined;
  const start = opening[0].length;
  const rest = file.text.slice(start);
  const length = rest.search(CLOSING);
  // Without a field or a closing fence, the dashes are a horizontal rule.
  if (length < 0 && !FIELD.test(rest)) return undefined;
  const yaml = rest.slice(0, length < 0 ? rest.search(/\n\n|$/) : length);
  const span = { start, end: start + yaml.length };
  const invalid = (reason: string, offset: number, fields = salvage(yaml)): FrontMatter => ({
    ...span,
    data: Object.fromEntries([...fields].map(([key, field]) => [key, field.value])),
    error: { reason, at: file.at(start + offset) },
    at: (key) => file.at(start + (fields.get(String(key))?.offset ?? -1)),
  });

  const language = opening[1];
  if (language && !/^ya?ml$/i.test(language))
    return invalid(`it is marked as ${language}, and only YAML is read`, -1, new Map());
  if (length < 0) return invalid("it has no closing ---", -1);
  const { value, error, offsetOf } = parseYaml(yaml);
  if (error) return invalid(error.reason, Math.min(error.offset, yaml.length - 1));
  if (value !== null && value !== undefined && !isObject(value))
    return invalid(`it is ${kindOf(value)}, not a set of fields`, 0);
  return {
    ...span,
    data: asObject(value),
    at: (...path) => ({ file: file.path, line: () => file.lineAt(start + offsetOf(path)) }),
  };
});

/** Reads each top-level field alone, and takes one that is not YAML as plain text. */
function salvage(yaml: string): Map<string, { value: unknown; offset: number }> {
  const fields = new Map<string, { value: unknown; offset: number }>();
  let offset = 0;
  for (const block of yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m)) {
    const key = FIELD.exec(block)?.[1];
    if (key !== undefined) {
      const { value, error } = parseYaml(block);
      fields.set(key, { value: error ? block.slice(key.length + 1).trim() : asObject(value)[key], offset });
    }
    offset += block.length;
  }
  return fields;
}
