import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceFile } from "../parse/source-file.js";
import { Reads } from "./reads.js";
import { Tree } from "./tree.js";
import type { Entry } from "./tree-source.js";
import { WatchedTree } from "./watched-tree.js";

const LINKS: Record<string, string> = { link: "a", "a/up": "../b/c.md" };
const name = fc.constantFrom("a", "b", "c.md", "d.ts");
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/"));
const asked = fc.oneof(path, name, fc.constantFrom("", ".md", "A/b", "link/b", "link/up", "link"));
const files = fc.dictionary(path, fc.constantFrom("1", "2"), { maxKeys: 6 });

function treeOf(contents: Record<string, string>) {
  const entries = new Map<string, Entry>(Object.keys(LINKS).map((link) => [link, { kind: "link", id: link }]));
  const all = [...Object.keys(contents), ...Object.keys(LINKS)].sort();
  for (const one of all)
    if (one in contents && !all.some((other) => other.startsWith(`${one}/`)))
      entries.set(one, { kind: "file", id: contents[one] });
  return new Tree({ entries, read: (one) => new SourceFile(one, Buffer.from(LINKS[one] ?? contents[one] ?? "")) });
}

const QUESTIONS: Record<string, (tree: Tree, about: string) => unknown> = {
  read: (tree, about) => tree.read(about)?.text,
  readAll: (tree, about) => tree.readAll([about]).map(({ text }) => text),
  source: (tree, about) => tree.source.entries.get(about),
  ...Object.fromEntries(
    (
      [
        "has",
        "hasFile",
        "hasFolder",
        "realPath",
        "isListed",
        "entryOf",
        "paths",
        "filesNamed",
        "foldersNamed",
        "hasNameLike",
        "filesEndingIn",
        "hasEnding",
        "children",
        "filesUnder",
        "otherCase",
        "isPlain",
        "namesOf",
      ] as const
    ).map((method) => [method, (tree: Tree, about: string) => tree[method](about)]),
  ),
};

test.each(Object.entries(QUESTIONS))("a tree that answers %s otherwise affects its reader", (_name, ask) => {
  fc.assert(
    fc.property(files, files, files, asked, (shared, onlyBefore, onlyAfter, about) => {
      const [before, after] = [treeOf({ ...shared, ...onlyBefore }), treeOf({ ...shared, ...onlyAfter })];
      const reads = new Reads();
      expect(ask(new WatchedTree(before, reads), about)).toEqual(ask(before, about));
      const stored = new Reads(JSON.parse(JSON.stringify(reads)));
      expect(stored.effectOf(before, treeOf({ ...shared, ...onlyBefore })).on).toBe("files");
      if (stored.effectOf(before, after).on === "files") expect(ask(after, about)).toEqual(ask(before, about));
    }),
    { numRuns: 300 },
  );
});

test("a change to what nobody asked about affects only the separate files that it touches", () => {
  const reads = new Reads();
  const watched = new WatchedTree(treeOf({ "b/c.md": "1", "d.ts": "1" }), reads);
  watched.forSeparateFiles("b").read("b/c.md");
  watched.hasEnding(".ts");
  expect(reads.effectOf(watched.forSeparateFiles("b"), treeOf({ "b/c.md": "2", "d.ts": "2", "e.ts": "1" }))).toEqual({
    on: "files",
    paths: ["b/c.md"],
  });
});
