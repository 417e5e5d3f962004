import { blobId } from "../support/hash.js";
import { decode } from "./encoding.js";
import type { Fact, FactCache } from "./fact.js";

/** Where a finding points. The line is a function, since finding it costs a second parse. */
export interface Place {
  readonly file: string;
  readonly line: () => number;
}

export function lineIn(file: string, line = 1): Place {
  return { file, line: () => line };
}

/** One version of one file. Trees share these, so whatever is derived from a file is derived once. */
export class SourceFile {
  #text: string | undefined;
  #lineStarts: number[] | undefined;
  /** Where facts about this content are kept between runs, if anywhere. */
  cache: () => FactCache | undefined = () => undefined;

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

  /** The content, decoded, with every line end as `\n`. */
  get text(): string {
    if (this.#text === undefined) {
      const { text } = decode(this.bytes);
      this.#text = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    }
    return this.#text;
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

  recall<Value>({ name, schema }: Fact<Value>): Value | undefined {
    const known = this.cache()?.get(`${name} ${this.id}`);
    return known === undefined ? undefined : schema.safeParse(known).data;
  }

  remember<Value>({ name }: Fact<Value>, value: Value): void {
    this.cache()?.set(`${name} ${this.id}`, value);
  }

  /** A fact from the cache, or else worked out now. */
  derive<Value>(fact: Fact<Value>, compute: () => Value): Value {
    const known = this.recall(fact);
    if (known !== undefined) return known;
    const value = compute();
    this.remember(fact, value);
    return value;
  }

  at(offset: number): Place {
    return { file: this.path, line: () => this.lineAt(offset) };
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
