import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { blobId, longHash } from "../support/hash.js";
import { decode, withLineEnds } from "./encoding.js";
import type { Cacheable, ParseCache } from "./parse-cache.js";

/** Where a finding points. The line is a function, since finding it costs a second parse. */
export interface Place {
  readonly file: string;
  readonly line: () => number;
}

export function lineIn(file: string, line = 1): Place {
  return { file, line: () => line };
}

export const IN_LFS = "is kept in Git LFS, and git has only a pointer to it";

/** One version of one file. Trees share these, so whatever is derived from a file is derived once. */
export class SourceFile {
  #text: string | undefined;
  #contentId: string | undefined;
  #lineStarts: number[] | undefined;
  /** Where the results of parsing this content are kept between runs, if anywhere. */
  cache: () => ParseCache | undefined = () => undefined;

  constructor(
    readonly path: string,
    readonly bytes: Buffer,
    private knownId?: string,
    /** Why the content could not be had, as the end of a sentence about the file. */
    readonly unreadable?: string,
  ) {}

  static unreadable(path: string, why: string): SourceFile {
    return new SourceFile(path, Buffer.alloc(0), "", why);
  }

  /** The same content under the name of a link to it. */
  as(path: string): SourceFile {
    return path === this.path
      ? this
      : Object.assign(new SourceFile(path, this.bytes, this.knownId, this.unreadable), { cache: this.cache });
  }

  /** The git blob id of the content. */
  get id(): string {
    return (this.knownId ??= blobId(this.bytes));
  }

  /** The same for two files that differ only in line ends, as a file and its blob do under core.autocrlf. */
  get contentId(): string {
    return (this.#contentId ??= this.bytes.includes(13) ? blobId(withLineEnds(this.bytes, "\n")) : this.id);
  }

  /** The content, decoded, with every line end as `\n`. */
  get text(): string {
    if (this.#text === undefined) {
      const { text } = decode(this.bytes);
      this.#text = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    }
    return this.#text;
  }

  /** The start of `text`, at least to the end of the first `marker`. It spares decoding the rest where it can. */
  textThrough(marker: string): string {
    const at = this.#text === undefined ? this.bytes.indexOf(marker, 0, "latin1") : -1;
    const start = at < 0 ? undefined : this.bytes.subarray(0, at + marker.length);
    return start === undefined || !isUtf8(start) || start.includes(13) || start.includes(0)
      ? this.text
      : start.toString();
  }

  /** Whether the file has this ASCII text, without the cost of decoding it. */
  includes(ascii: string): boolean {
    // Only in UTF-16, which starts with such a byte, does ASCII look different.
    return (this.bytes[0] ?? 0) >= 0xfe ? this.text.includes(ascii) : this.bytes.includes(ascii, 0, "latin1");
  }

  /** The line, from 1, of an offset into `text`. */
  lineAt(offset: number): number {
    const starts = this.#starts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? Infinity) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The offset at which a line starts; the end of the text for a line past the last. */
  offsetOf(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  /** `part` is the text that the value follows from, where that is less than the file and so quicker to hash. */
  recall<Value>({ name, schema }: Cacheable<Value>, part?: string): Value | undefined {
    const known = this.cache()?.get(this.#keyOf(name, part));
    return known === undefined ? undefined : schema.safeParse(known).data;
  }

  remember<Value>({ name }: Cacheable<Value>, value: Value, part?: string): void {
    this.cache()?.set(this.#keyOf(name, part), value);
  }

  /** A value from the cache, or else worked out now. */
  derive<Value>(fact: Cacheable<Value>, compute: () => Value, part?: string): Value {
    const known = this.recall(fact, part);
    if (known !== undefined) return known;
    const value = compute();
    this.remember(fact, value, part);
    return value;
  }

  at(offset: number): Place {
    return { file: this.path, line: () => this.lineAt(offset) };
  }

  #keyOf(name: string, part: string | undefined): string {
    // The ending says which language the bytes are in.
    if (part === undefined) return `${name} ${posix.extname(this.path)} ${this.id}`;
    // A short text is its own key, which is quicker than hashing it.
    return part.length <= 1500 ? `${name}: ${part}` : `${name} ${longHash(part)}`;
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      const { text } = this;
      this.#lineStarts = [0];
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.#lineStarts.push(end + 1);
    }
    return this.#lineStarts;
  }
}
