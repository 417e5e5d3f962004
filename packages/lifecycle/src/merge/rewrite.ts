import { JsonDocument } from "@pmf/core/parse/json-document";
import type { KeyPath } from "@pmf/core/parse/key-path";
import { isObject, valueAt } from "@pmf/core/support/values";
import { isDeepStrictEqual as isSame } from "node:util";

/** Each edit costs a pass over the file, so a list that needs more is written anew. */
const MAX_INSERTIONS = 50;

/** A JSON file changed to hold another value, with its layout and encoding, and every byte that need not change. */
export function rewritten(bytes: Buffer, from: unknown, to: unknown): Buffer {
  const document = new JsonDocument(bytes);
  edit(document, [], from, to);
  return document.bytes;
}

const idOf = (item: unknown): unknown => valueAt(item, ["id"]) ?? valueAt(item, ["case_id"]);

function edit(document: JsonDocument, path: KeyPath, from: unknown, to: unknown): void {
  if (isSame(from, to)) return;
  if (isObject(from) && isObject(to)) {
    for (const key of Object.keys(to)) edit(document, [...path, key], valueAt(from, [key]), to[key]);
    for (const key of Object.keys(from)) if (!Object.hasOwn(to, key)) document.remove([...path, key]);
  } else if (
    Array.isArray(from) &&
    Array.isArray(to) &&
    to.length >= from.length &&
    to.length - from.length <= MAX_INSERTIONS
  ) {
    let [next, spare] = [0, to.length - from.length];
    to.forEach((item: unknown, n) => {
      const isEdited = idOf(item) !== undefined && idOf(item) === idOf(from[next]);
      if (spare > 0 && !isEdited && !isSame(item, from[next])) {
        document.add(path, item, n);
        spare--;
      } else edit(document, [...path, n], from[next++], item);
    });
  } else document.set(path, to);
}
