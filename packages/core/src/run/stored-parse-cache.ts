import { existsSync } from "node:fs";
import * as z from "zod/mini";
import type { ParseCache } from "../parse/parse-cache.js";
import { asObject, type JsonObject } from "../support/values.js";
import { BUILD, VERSION } from "../support/version.js";
import { readCache, writeCache } from "./private-cache.js";

const FORMAT = `${VERSION} ${BUILD}`;
/** Entries that this run did not use are kept up to this number, for other branches. */
const SPARE_ENTRIES = 1000;

/** What earlier runs have parsed, in one JSON file that is read when the first is asked for. */
export class StoredParseCache implements ParseCache {
  readonly #used = new Map<string, unknown>();
  #file: JsonObject | undefined;
  #hasNews = false;

  constructor(private readonly location: string) {}

  get hasNews(): boolean {
    return this.#hasNews;
  }

  get(key: string): unknown {
    const value = this.#used.get(key) ?? this.#stored()[key];
    if (value !== undefined) this.#used.set(key, value);
    return value;
  }

  set(key: string, value: unknown): void {
    this.#used.set(key, value);
    this.#hasNews = true;
  }

  /** Keeps the file's other keys, since it may be a state file that something else wrote. */
  save(): void {
    if (!this.#hasNews && existsSync(this.location)) return;
    const stored = this.#stored();
    const spare = Object.entries(stored).filter(([key]) => !this.#used.has(key));
    const facts = Object.fromEntries([...this.#used, ...spare.slice(0, SPARE_ENTRIES)]);
    writeCache(this.location, { ...this.#file, pmf: FORMAT, facts });
  }

  #stored(): JsonObject {
    this.#file ??= asObject(readCache(this.location, z.unknown()));
    return this.#file.pmf === FORMAT ? asObject(this.#file.facts) : {};
  }
}
