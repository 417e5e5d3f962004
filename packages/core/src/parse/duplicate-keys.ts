import { visit } from "jsonc-parser";
import { isObject, type JsonObject } from "../support/values.js";
import type { KeyPath } from "./key-path.js";
import type { SourceFile } from "./source-file.js";

export interface DuplicateKey {
  readonly keyPath: KeyPath;
  /** Of the later one, whose value is the one that counts. */
  readonly offset: number;
}

const MAX_REPORTED = 100;

function keyCount(value: unknown): number {
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += keyCount(item);
  else if (isObject(value)) for (const key in value) count += 1 + keyCount(value[key]);
  return count;
}

/** The keys that an object of a valid JSON file has twice. JSON.parse drops the first of each without a word. */
export function duplicateKeysIn({ text }: SourceFile, data: JsonObject): DuplicateKey[] {
  // Every key ends in a quote and a colon. Where there are no more of those than keys, none was dropped.
  let written = 0;
  for (const keyEnd = /"\s*:/g; keyEnd.test(text);) written++;
  if (written === keyCount(data)) return [];

  const duplicates: DuplicateKey[] = [];
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty: (key, offset, _length, _line, _column, pathOfObject) => {
      if (open.at(-1)?.has(key) && duplicates.length < MAX_REPORTED)
        duplicates.push({ keyPath: [...pathOfObject(), key], offset });
      open.at(-1)?.add(key);
    },
  });
  return duplicates;
}
