import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf } from "../testing/memory.js";
import { isFenced, parsedBlocks } from "./fences.js";

const line = fc.constantFrom(
  "```",
  "````",
  "```js",
  "``` a`b",
  "~~~",
  "~~~ `x`",
  "  ```",
  "    ```",
  "- ```",
  "> ```",
  "- item",
  "1. item",
  "> quote",
  "",
  "word",
  "  word",
  "    word",
  "a ``` b",
  "```  ",
);

test("the shortcut for fences at the margin agrees with the full grammar", () => {
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      const file = fileOf(lines.join("\n"));
      for (const { index } of file.text.matchAll(/word|item|quote/g)) {
        expect(isFenced(file, index)).toBe(
          parsedBlocks(file).fenced.some(([start, end]) => start <= index && index < end),
        );
      }
    }),
    { numRuns: 1000 },
  );
});
