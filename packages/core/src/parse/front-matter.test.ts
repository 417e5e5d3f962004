import { expect, test } from "vitest";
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
