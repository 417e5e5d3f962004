import { type Node, parseTree } from "jsonc-parser";
import { decode, encode, type Encoding } from "./encoding.js";
import type { KeyPath } from "./key-path.js";
import type { Span } from "./span.js";

/** As pmf writes a JSON file of its own. */
export function jsonBytes(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}

/**
 * Edits valid JSON in place. Every byte outside an edit survives, and new text copies the indentation and line ends
 * around it. jsonc-parser's own `modify` would reformat the neighbouring lines.
 */
export class JsonDocument {
  #text: string;
  readonly #encoding: Encoding;
  readonly #lineEnd: string;
  /** Empty for a document on one line. */
  readonly #indent: string;
  /** How many characters at the start and at the end no edit has touched. */
  #kept = { start: Infinity, end: Infinity };
  #onlyAddsItems = true;
  readonly #originalLength: number;

  constructor(bytes: Buffer) {
    ({ text: this.#text, encoding: this.#encoding } = decode(bytes));
    this.#originalLength = this.#text.length;
    this.#lineEnd = /\r\n?|\n/.exec(this.#text)?.[0] ?? "\n";
    this.#indent = /[\r\n]([ \t]+)\S/.exec(this.#text)?.[1] ?? (this.#text.includes('"') ? "" : "  ");
  }

  get bytes(): Buffer {
    return encode({ text: this.#text, encoding: this.#encoding });
  }

  /** All that has changed, as one span of the original text and what stands there now. */
  get edit(): Span & { text: string; isListItem: boolean } {
    const start = Math.min(this.#kept.start, this.#originalLength);
    const tail = Math.min(this.#kept.end, this.#originalLength - start);
    return {
      start,
      end: this.#originalLength - tail,
      text: this.#text.slice(start, this.#text.length - tail),
      isListItem: this.#onlyAddsItems,
    };
  }

  /** Sets a value, creating the objects on the way to it. */
  set(path: KeyPath, value: unknown): this {
    const { node, rest } = this.#find(path);
    const [key, ...deeper] = rest;
    const nest = (keys: KeyPath): unknown => keys.reduceRight((inner, name) => ({ [name]: inner }), value);
    if (key !== undefined && node.type === "object" && node.children?.length)
      return this.#insert(node, Infinity, nest(deeper), String(key));
    return this.#replace(node, nest(rest));
  }

  /** Adds to a list, which is created if need be. The item goes last, or before the one at `index`. */
  add(path: KeyPath, item: unknown, index = Infinity): this {
    const { node, rest } = this.#find(path);
    return rest.length === 0 && node.type === "array" && node.children?.length
      ? this.#insert(node, index, item)
      : this.set(path, [item]);
  }

  renameKey(path: KeyPath, name: string): this {
    const { node, rest } = this.#find(path);
    const key = rest.length === 0 ? node.parent?.children?.[0] : undefined;
    return key ? this.#replace(key, name) : this;
  }

  /** Removes a list's item or an object's key, if it is there. */
  remove(path: KeyPath): this {
    const { node, rest } = this.#find(path);
    const member = node.parent?.type === "property" ? node.parent : node;
    const container = member.parent;
    if (rest.length > 0 || !container?.children) return this;
    const index = container.children.indexOf(member);
    const [previous, next] = [container.children[index - 1], container.children[index + 1]];
    if (next) return this.#splice(member.offset, next.offset, "");
    return previous
      ? this.#splice(endOf(previous), endOf(member), "")
      : this.#splice(container.offset + 1, endOf(container) - 1, "");
  }

  #find(path: KeyPath): { node: Node; rest: KeyPath } {
    let node = parseTree(this.#text);
    if (!node) throw new Error("JsonDocument was given text that is not JSON");
    for (const [depth, key] of path.entries()) {
      // Of two equal keys, JSON.parse takes the last.
      const child: Node | undefined =
        node.type === "array"
          ? node.children?.[Number(key)]
          : node.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
      if (!child) return { node, rest: path.slice(depth) };
      node = child;
    }
    return { node, rest: [] };
  }

  #replace(node: Node, value: unknown): this {
    const { parent } = node;
    const isInOneLineList = parent?.type === "array" && !/[\r\n]/.test(this.#text.slice(parent.offset, endOf(parent)));
    return this.#splice(
      node.offset,
      endOf(node),
      isInOneLineList ? JSON.stringify(value) : this.#render(value, this.#marginAt(node.offset)),
    );
  }

  #insert({ children = [] }: Node, index: number, value: unknown, key?: string): this {
    const neighbour = children[index] ?? children.at(-1);
    if (!neighbour) return this;
    const before = this.#text.slice(0, neighbour.offset);
    const gap = before.slice(before.trimEnd().length);
    const isOnOwnLine = /[\r\n]/.test(gap);
    const margin = this.#marginAt(neighbour.offset);
    const member = `${key === undefined ? "" : `${JSON.stringify(key)}: `}${isOnOwnLine ? this.#render(value, margin) : JSON.stringify(value)}`;
    const separator = isOnOwnLine ? `,${this.#lineEnd}${margin}` : ", ";
    return index < children.length
      ? this.#splice(neighbour.offset, neighbour.offset, member + separator, key === undefined)
      : this.#splice(endOf(neighbour), endOf(neighbour), separator + member, key === undefined);
  }

  #marginAt(offset: number): string {
    const start = Math.max(this.#text.lastIndexOf("\n", offset), this.#text.lastIndexOf("\r", offset)) + 1;
    return /^[ \t]*/.exec(this.#text.slice(start, offset))?.[0] ?? "";
  }

  #render(value: unknown, margin: string): string {
    return JSON.stringify(value, null, this.#indent).replaceAll("\n", this.#lineEnd + margin);
  }

  #splice(start: number, end: number, text: string, addsItem = false): this {
    this.#onlyAddsItems &&= addsItem;
    this.#kept = { start: Math.min(this.#kept.start, start), end: Math.min(this.#kept.end, this.#text.length - end) };
    this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
    return this;
  }
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
