import fc from "fast-check";
import { expect, test } from "vitest";
import { plainFieldsIn } from "./plain-fields.js";
import { parseYaml } from "./yaml.js";

test("reads plain lines, and leaves the rest to the parser", () => {
  expect(plainFieldsIn("name: pdf\ndescription: Fills forms — in C#, too.\n")).toEqual({
    name: "pdf",
    description: "Fills forms — in C#, too.",
  });
  expect(plainFieldsIn("name: pdf\nhidden: true\n")).toBeUndefined();
});

test("whatever it reads, the parser reads alike", () => {
  const piece = fc.oneof(
    fc.constantFrom("a", "e3", " ", ":", "#", "true", "Null", "\t", "\n", "\u0085", "\u2028", "\xa0", "é"),
    fc.string({ maxLength: 2 }),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const line = fc
    .tuple(
      fc.constantFrom("name", "model", "True", "constructor", "a-b"),
      fc.constantFrom("x", "No", "null", "e"),
      fc.array(piece, { maxLength: 4 }),
    )
    .map(([key, start, rest]) => `${key}: ${start}${rest.join("")}\n`);
  const blocks = fc.sample(fc.array(line, { minLength: 1, maxLength: 2 }), 5000).map((lines) => lines.join(""));
  const plain = blocks.filter((yaml) => plainFieldsIn(yaml));
  expect(plain.length).toBeGreaterThan(500);
  for (const yaml of plain) expect(plainFieldsIn(yaml), yaml).toEqual(parseYaml(yaml).value);
});
