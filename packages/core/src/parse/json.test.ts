import fc from "fast-check";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { expect, test } from "vitest";
import { fileOf } from "../testing/memory.js";
import { jsonPlace } from "./json.js";
import type { KeyPath } from "./key-path.js";

function pathsIn(value: unknown, path: KeyPath = []): KeyPath[] {
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return [path, ...entries.flatMap(([key, child]) => pathsIn(child, [...path, Array.isArray(value) ? +key : key]))];
}

test("every key is on the line that a full parse gives, and an absent key on its parent's", () => {
  fc.assert(
    fc.property(fc.jsonValue({ depthSize: "large", maxDepth: 4 }), (value) => {
      const file = fileOf(`\n${JSON.stringify({ value }, null, 2)}`);
      const root = parseTree(file.text);
      for (const path of pathsIn({ value })) {
        const line = file.lineAt((root && findNodeAtLocation(root, [...path]))?.offset ?? 0);
        expect([path, [...path, "no such key"]].map((one) => jsonPlace(file, one).line())).toEqual([line, line]);
      }
    }),
  );
});
