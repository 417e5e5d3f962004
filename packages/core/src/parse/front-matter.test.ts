import { expect, test } from "vitest";
import { fileOf } from "../testing/memory.js";
import { frontMatterOf } from "./front-matter.js";
import { SourceFile } from "./source-file.js";

const read = (yaml: string) => frontMatterOf(new SourceFile("a.md", Buffer.from(`---\n${yaml}\n---\n`)));

test("a front matter past the size limit is an error that names it", () => {
  expect(read(`name: a\nnote: ${"x".repeat(2 ** 20)}`)).toMatchObject({
    data: { name: "a" },
    error: { reason: expect.stringContaining("limit of 1 MiB") },
  });
});

test("of very many broken fields, the first are still read", () => {
  const broken = Array.from({ length: 5000 }, (_, n) => `field${n}: a: b`).join("\n");
  const frontMatter = read(`name: a\n${broken}`);
  expect(frontMatter?.error).toBeDefined();
  expect(frontMatter?.data).toMatchObject({ name: "a", field0: "a: b" });
});

test.each(["js", "javascript", "JS", "json", "coffee"])(
  "a block marked as %s is an error, and is not evaluated",
  (language) => {
    const frontMatter = frontMatterOf(fileOf(`---${language}\n{ a: globalThis.wasEvaluated = true }\n---\n`));
    expect(frontMatter).toMatchObject({ data: {}, error: { reason: expect.stringContaining("only YAML is read") } });
    expect(globalThis).not.toHaveProperty("wasEvaluated");
  },
);

test("two files with one text share no data", () => {
  expect(read("a: 1")?.data).not.toBe(read("a: 1")?.data);
});

test.each([
  ["---\na: 1\n...\nText\n\n---\n", { a: 1 }, "Text\n\n---\n"],
  ["\n---\n---\nText", {}, "Text"],
  ["---  \na: 1\n---", { a: 1 }, ""],
])("reads the fields and the body of %j", (text, data, body) => {
  const frontMatter = frontMatterOf(fileOf(text));
  expect([frontMatter?.error, frontMatter?.data, text.slice(frontMatter?.bodyStart)]).toEqual([undefined, data, body]);
});

test.each(["--- ", "---\t", "---      ", "--- yaml "])("white space in the fence %j moves no field", (fence) => {
  const frontMatter = frontMatterOf(fileOf(`${fence}\na: 1\nb: 2\n--- \nText`));
  expect(frontMatter).toMatchObject({ data: { a: 1, b: 2 }, error: undefined, start: fence.length + 1 });
  expect([frontMatter?.at("b").line(), frontMatter?.bodyStart]).toEqual([3, fence.length + 16]);
  expect(frontMatterOf(fileOf(`${fence}\na: 1\n---`))).toMatchObject({ data: { a: 1 }, error: undefined });
});

test("a field has its line after a list whose bracket closes at the margin", () => {
  expect(read("a: [\n  1\n]\nb: 2")?.at("b").line()).toBe(5);
});
