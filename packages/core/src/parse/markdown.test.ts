import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf } from "../testing/memory.js";
import { isFenced } from "./code-regions.js";
import { markdownOf } from "./markdown.js";

test("a link's target and a code span are found at their offsets, in any list or quote", () => {
  const margin = fc.constantFrom("", "- ", "> ", "1. ", "> - ", "## ", "   ", "-\t");
  const lead = fc.constantFrom("", "word ", "`a` ", "[b](c) ", "**é** ", "\\` ", "word\n");
  const link = fc.constantFrom("[t](x.md)", "[x.md](x.md 'T')", "![t](<x.md>)", "[`t`](\nx.md)");
  fc.assert(
    fc.property(margin, lead, link, (mark, words, written) => {
      fc.pre(mark !== "## " || !(words + written).includes("\n"));
      const file = fileOf(`---\na: 1\n---\n${mark}${words}${written} and \`\` y.md \`\`\n`);
      const markdown = markdownOf(file);
      const [target, code] = [file.text.lastIndexOf("x.md"), file.text.indexOf("y.md")];
      expect(markdown.links.at(-1)).toMatchObject({ target: "x.md", targetOffset: target });
      expect(markdown.codeSpanAt(code)).toEqual({ start: code, end: code + "y.md".length });
    }),
  );
});

test("a reference link's target is in its definition", () => {
  const file = fileOf("See [the guide][g].\n\n[g]: guide.md\n");
  expect(markdownOf(file).links[0]).toMatchObject({ target: "guide.md", targetOffset: file.text.indexOf("guide.md") });
});

test.each([
  ["```\nhere\n```", true],
  ["- item\n\n  ~~~sh\n  here", true],
  ["> ````\n> ```\n> here", true],
  ["<rules>\n```\nhere\n```", true],
  ["``` a`b\nhere", false],
  ["    ```\nhere", false],
  ["- ```\nhere", false],
  ["---\nnote: |\n  ```\n---\nhere", false],
])("in %j, fenced is %s", (text, expected) => {
  expect(isFenced(fileOf(text), text.indexOf("here"))).toBe(expected);
});
