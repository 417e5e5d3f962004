import {
  CORE_SCHEMA,
  EVENT_ID,
  floatJsonTag,
  loadAll,
  mergeTag,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
} from "js-yaml";
import { lazy } from "../support/memo.js";
import { findIn, type Outline } from "./key-path.js";
import { MAX_NESTING, MAX_YAML_MIB, MAX_YAML_VALUES } from "./limits.js";
import { spanAt } from "./span.js";

export interface ParsedYaml {
  /** Plain data: dates stay text, and no tag constructs anything. */
  readonly value: unknown;
  readonly error?: { readonly reason: string; readonly offset: number };
  /** The offset of a key, or of its nearest parent when the key is absent. */
  readonly offsetOf: (path: readonly PropertyKey[]) => number;
}

// JSON's floats have no .inf or .nan, which the cache could not keep.
const SCHEMA = CORE_SCHEMA.withTags(mergeTag, floatJsonTag);
/** Each costs a parse of its own. */
const MAX_REJOINED_LINES = 50;
const NO_BREAK_SPACE = "a no-break space (U+00A0) stands where an ordinary space is needed";

export function parseYaml(text: string, allowsRepeatedKeys = false, rejoined = 0): ParsedYaml {
  const failed = (reason: string, offset = 0): ParsedYaml => ({
    value: undefined,
    error: { reason, offset },
    offsetOf: () => 0,
  });
  if (text.length > MAX_YAML_MIB * 2 ** 20)
    return failed(`it is larger than the limit of ${MAX_YAML_MIB} MiB for YAML`);
  let documents: unknown[];
  try {
    documents = loadAll(text, { schema: SCHEMA, json: allowsRepeatedKeys, maxDepth: MAX_NESTING });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const joined = rejoined < MAX_REJOINED_LINES ? withLineRejoined(text, error) : undefined;
    const retried = joined === undefined ? undefined : parseYaml(joined, allowsRepeatedKeys, rejoined + 1);
    if (retried && !retried.error) return retried;
    if (text.trimStart().startsWith("```")) return failed("it is wrapped in a Markdown code fence");
    const [space] = noBreakSpacesIn(text);
    return space === undefined ? failed(error.reason, error.mark?.position) : failed(NO_BREAK_SPACE, space);
  }
  const space = text.includes("\xa0") ? misleadingSpaceIn(text) : undefined;
  if (space !== undefined) return failed(NO_BREAK_SPACE, space);
  const [value, ...others] = documents;
  if (others.some((other) => other !== null)) return failed("more than one document");
  if (text.includes("*") && expandsTooFar(value))
    return failed(`its aliases expand past the limit of ${MAX_YAML_VALUES} values`);
  return { value, offsetOf: yamlOffsets(text) };
}

/**
 * The specification wants every line of a bracketed value indented, but nearly all readers take a closing `]` at its key's
 * margin. A space in place of the line break before it keeps the meaning and every offset.
 */
function withLineRejoined(text: string, { reason, mark }: YAMLException): string | undefined {
  const lineBreak = reason === "deficient indentation" && mark ? text.lastIndexOf("\n", mark.position - 1) : -1;
  const isInBrackets =
    /[[{,]\s*$/.test(text.slice(Math.max(lineBreak - 80, 0), lineBreak)) || /^\s*[\]}]/.test(text.slice(lineBreak));
  if (lineBreak < 0 || !isInBrackets) return undefined;
  return `${text.slice(0, lineBreak).replace(/\r$/, " ")} ${text.slice(lineBreak + 1)}`;
}

/** The no-break spaces that stand where YAML needs a plain one: in the indentation, around a key, or before a comment. */
function noBreakSpacesIn(text: string): number[] {
  return [...text.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(
    ({ index, 0: lead }) => index + lead.length - 1,
  );
}

/** YAML takes such a space for a letter, so the text often parses, into other keys than the author sees. */
function misleadingSpaceIn(text: string): number | undefined {
  const literals = parseEvents(text, { maxDepth: MAX_NESTING }).flatMap((event) =>
    event.type === EVENT_ID.SCALAR && event.style !== SCALAR_STYLE.PLAIN
      ? { start: event.valueStart, end: event.valueEnd }
      : [],
  );
  return noBreakSpacesIn(text).find((offset) => !spanAt(literals, offset));
}

/** Finds keys in valid YAML. */
function yamlOffsets(text: string): ParsedYaml["offsetOf"] {
  const outline = lazy(() => outlineOf(text));
  return (path) => findIn(outline(), path).offset;
}

function expandsTooFar(root: unknown): boolean {
  // Shared values are sized once, so the test is linear however far they multiply.
  const sizes = new Map<object, number>();
  const sizeOf = (value: unknown, depth: number): number => {
    if (typeof value === "string") return 1 + value.length / 32;
    if (typeof value !== "object" || value === null) return 1;
    let size = depth > MAX_NESTING ? Infinity : sizes.get(value);
    if (size === undefined) {
      sizes.set(value, Infinity);
      size = Object.values(value).reduce<number>((total, child) => total + sizeOf(child, depth + 1), 1);
      sizes.set(value, size);
    }
    return size;
  };
  return sizeOf(root, 0) > MAX_YAML_VALUES;
}

interface OpenNode {
  readonly node: Outline;
  readonly isMapping: boolean;
  key?: { readonly name: string; readonly offset: number };
}

function outlineOf(text: string): Outline {
  const root: OpenNode = { node: { offset: 0, children: new Map() }, isMapping: false };
  const open = [root];
  const add = (offset: number, name = ""): Outline => {
    const parent = open.at(-1) ?? root;
    const node: Outline = { offset: parent.key?.offset ?? Math.max(offset, 0), children: new Map() };
    if (parent.isMapping && !parent.key) parent.key = { name, offset };
    else {
      parent.node.children.set(parent.key?.name ?? String(parent.node.children.size), node);
      parent.key = undefined;
    }
    return node;
  };
  for (const event of parseEvents(text, { maxDepth: MAX_NESTING })) {
    if (event.type === EVENT_ID.SCALAR) add(event.valueStart, text.slice(event.valueStart, event.valueEnd));
    else if (event.type === EVENT_ID.ALIAS) add(event.anchorStart);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type !== EVENT_ID.DOCUMENT)
      open.push({ node: add(event.start), isMapping: event.type === EVENT_ID.MAPPING });
  }
  return findIn(root.node, [0]);
}
