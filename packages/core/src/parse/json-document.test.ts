import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "./encoding.js";
import { JsonDocument } from "./json-document.js";

const edited = (text: string, edit: (document: JsonDocument) => JsonDocument) =>
  edit(new JsonDocument(Buffer.from(text))).bytes.toString();

test.each<[string, string, (document: JsonDocument) => JsonDocument, string]>([
  ["replaces a value", '{"a": 1.0, "b": "\\u00e9"}', (d) => d.set(["a"], 2), '{"a": 2, "b": "\\u00e9"}'],
  [
    "adds a key without reflowing its neighbour",
    '{\n\t"a": {"x": 1}\n}',
    (d) => d.set(["b", "c"], 1),
    '{\n\t"a": {"x": 1},\n\t"b": {\n\t\t"c": 1\n\t}\n}',
  ],
  ["keeps CRLF", '{\r\n  "a": []\r\n}\r\n', (d) => d.add(["a"], 1), '{\r\n  "a": [\r\n    1\r\n  ]\r\n}\r\n'],
  ["keeps a list on one line", '{\n  "a": [1, 2]\n}', (d) => d.add(["a"], { b: 3 }), '{\n  "a": [1, 2, {"b":3}]\n}'],
  ["inserts before an item", '{"a": [1, 3]}', (d) => d.add(["a"], 2, 1), '{"a": [1, 2, 3]}'],
  ["fills a null", '{"a": null}', (d) => d.set(["a", "b"], 1), '{"a": {"b":1}}'],
  ["edits the last of two equal keys", '{"a": 1, "a": 2}', (d) => d.set(["a"], 3), '{"a": 1, "a": 3}'],
  ["renames a key", '{"a": 1, "b": 2}', (d) => d.renameKey(["a"], "c"), '{"c": 1, "b": 2}'],
  [
    "removes first, last and only members",
    '{"a": [1], "b": 2, "c": [3]}',
    (d) => d.remove(["a"]).remove(["c", 0]).remove(["c"]),
    '{"b": 2}',
  ],
])("%s", (_name, before, edit, after) => {
  expect(edited(before, edit)).toBe(after);
});

test.each(["utf-8-bom", "utf-16le", "utf-16be", "windows-1252"] as const)("keeps %s", (encoding) => {
  const { bytes } = new JsonDocument(encode({ text: '{"a": "café €"}', encoding })).set(["b"], "→");
  expect([decode(bytes).encoding, JSON.parse(decode(bytes).text)]).toEqual([encoding, { a: "café €", b: "→" }]);
});

test("an edit changes the value that it names and no other", () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.string(), fc.jsonValue()),
      fc.constantFrom(0, 2, "\t"),
      fc.string(),
      fc.jsonValue(),
      (data, indent, key, value) => {
        const text = edited(JSON.stringify(data, null, indent), (document) => document.set([key], value));
        expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify({ ...data, [key]: value }));
      },
    ),
  );
});

test("an item of a one-line list is replaced on that line", () => {
  const document = new JsonDocument(Buffer.from('{\n  "a": ["x", "y"]\n}'));
  expect(document.set(["a", 0], { b: 1 }).bytes.toString()).toBe('{\n  "a": [{"b":1}, "y"]\n}');
});
