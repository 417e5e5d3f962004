import { posix } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { repair } from "../../engine/repair.js";
import { checkFiles, treeOf } from "../../testing/memory.js";
import type { Files } from "../../testing/records.js";

const lines = (name: string, from = 0, to = 10) =>
  Array.from({ length: to - from }, (_, n) => `const ${name}_${from + n} = ${from + n};\n`).join("");

async function fix(page: string, text: string, before: Files, after: Files) {
  const trial = { before: { ...before, [page]: text }, files: { ...after, [page]: text } };
  const only = ({ code }: { code: string }) => code.endsWith("_REFERENCE");
  const { writes, report } = await repair(treeOf(trial.files), 3, (head) => checkFiles({ ...trial, only }, head));
  return { text: writes.get(page)?.toString() ?? text, findings: report.findings };
}

describe("--fix", () => {
  const [A, B] = [lines("a"), lines("b")];
  const LICENCE = lines("terms").replaceAll("const", "#");

  test.each<[string, string, Files, Files, string]>([
    [
      "a link with its text",
      "[src/a.ts](src/a.ts#L2)",
      { "src/a.ts": A },
      { "my lib/b.ts": A },
      "[my lib/b.ts](my%20lib/b.ts#L2)",
    ],
    [
      "a file's name in a link's text",
      "[`a.ts`](src/a.ts)",
      { "src/a.ts": A },
      { "src/b.ts": A },
      "[`b.ts`](src/b.ts)",
    ],
    ["a new ending", "`src/a.js`", { "src/a.js": A }, { "src/a.ts": `${A}export {};\n` }, "`src/a.ts`"],
    [
      "an argument that needs quotes",
      "`node src/a.js -v`",
      { "src/a.js": A },
      { "app/(x)/a.js": A },
      "`node 'app/(x)/a.js' -v`",
    ],
    [
      "a path after cd",
      "`cd web && node a/b.js`",
      { "web/a/b.js": A, "web/c": "" },
      { "a/c.js": A, "web/c": "" },
      "`cd web && node ../a/c.js`",
    ],
    [
      "the folder of a cd",
      "`cd web && node a/b.js`",
      { "web/a/b.js": A },
      { "apps/web/a/b.js": A },
      "`cd apps/web && node a/b.js`",
    ],
    ["a glob that still matches", "`src/*.ts`", { "src/a.ts": A }, { "lib/a.ts": A }, "`lib/*.ts`"],
    ["a program that moves to the root", "`bin/a.sh -v`", { "bin/a.sh": A }, { "a.sh": A }, "`./a.sh -v`"],
    [
      "a tracked file that git would ignore",
      "`out/a.sh`",
      { "out/a.sh": A, ".gitignore": "out" },
      { "bin/a.sh": A, ".gitignore": "out" },
      "`bin/a.sh`",
    ],
    [
      "nothing where a flag names another folder",
      "`git -C web log a/b.js`",
      { "a/b.js": A, "web/a/b.js": B },
      { "c/b.js": A, "web/a/b.js": B },
      "`git -C web log a/b.js`",
    ],
    ["a tail", "`Basket/Row.tsx`", { "ui/Basket/Row.tsx": A }, { "ui/Cart/Row.tsx": A }, "`Cart/Row.tsx`"],
    [
      "each of two equal files",
      "`a/x.ts` `a/y.ts`",
      { "a/x.ts": A, "a/y.ts": A },
      { "b/x.ts": A, "b/y.ts": A },
      "`b/x.ts` `b/y.ts`",
    ],
  ])("writes %s", async (_what, text, before, after, fixed) => {
    expect(await fix("AGENTS.md", text, before, after)).toEqual({ text: fixed, findings: [] });
  });

  test.each<[string, string, Files, Files]>([
    ["an empty file", "`tmp/a/` `tmp/a/.keep`", { "tmp/a/.keep": "" }, { "data/.keep": "" }],
    [
      "a file with the same licence",
      "`src/a.py`",
      { "src/a.py": `${LICENCE}a = 1` },
      { "src/b.py": `${LICENCE}b = 2` },
    ],
    ["half of a split", "`src/a.py`", { "src/a.py": A }, { "src/b.py": lines("a", 0, 5), "src/c.py": lines("a", 5) }],
    ["most of a split", "`src/a.py`", { "src/a.py": A }, { "src/b.py": lines("a", 0, 8), "src/c.py": lines("a", 8) }],
    ["one of two copies", "`src/a.ts`", { "src/a.ts": A }, { "x/a.ts": A, "y/a.ts": A }],
    [
      "a folder that was there before",
      "Wipe `tmp/`.",
      { "tmp/a.ts": A, "src/b.ts": B },
      { "src/a.ts": A, "src/b.ts": B },
    ],
    [
      "a part of a folder",
      "`a/`",
      { "a/x.ts": A, "a/y.ts": B, "a/z.ts": lines("z") },
      { "b/x.ts": A, "b/y.ts": B, "c/z.ts": lines("z") },
    ],
    [
      "a glob that would match nothing",
      "`a/*.py`",
      { "a/x.ts": A, "a/y.ts": B, "a/z.py": "1" },
      { "b/x.ts": A, "b/y.ts": B },
    ],
    ["a name that prose cannot hold", "Mind src/a.ts now.", { "src/a.ts": A }, { "my lib/a.ts": A }],
    ["a web address", "[the plan](notes.org)", {}, {}],
  ])("leaves the finding rather than write %s", async (_what, text, before, after) => {
    const result = await fix("AGENTS.md", text, before, after);
    expect(result.text).toBe(text);
    expect(result.findings).not.toEqual([]);
  });
});

const PATHS = ["src/a.ts", "src/b.ts", "src/util/a.ts", "lib/c.py", "lib/util/d.py", "web/src/a.ts", "web/tools/e.js"];
const FOLDERS = ["src", "lib/util", "core", "web/new", "app/(shop)/[id]", "my notes"];
const NAMES = ["a", "b", "moved", "index"];

/** Ways to name a file on a page at the root, and to read the path back from the line. */
const STYLES = [
  { write: (path: string) => `Mind \`${path}\` here.`, read: (line: string) => line.split("`")[1] },
  { write: (path: string) => `Read [it](./${path}).`, read: (line: string) => decodeURI(line.slice(10, -2)) },
  {
    write: (path: string) => `Run \`node ${path} -v\`.`,
    read: (line: string) => line.slice(10, -5).replaceAll("'", ""),
  },
  {
    write: (path: string) => `Run \`cd web && node ${posix.relative("web", path)}\`.`,
    read: (line: string) => posix.join("web", line.slice(20, -2).replaceAll("'", "")),
  },
];

const place = fc.record({ folder: fc.constantFrom(...FOLDERS), name: fc.constantFrom(...NAMES) });
const step = fc.record({
  action: fc.constantFrom("keep", "move", "move", "edit and move", "split", "copy twice", "delete"),
  first: place,
  second: place,
  cut: fc.integer({ min: 1, max: 9 }),
  style: fc.constantFrom(...STYLES),
});

test("after random moves, splits and deletions, --fix names the same content or leaves an error", async () => {
  let rewritten = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: PATHS.length, maxLength: PATHS.length }), async (steps) => {
      const before: Files = { "web/package.json": "{}" };
      const after: Files = { ...before };
      const claims = steps.map(({ action, first, second, cut, style }, n) => {
        const [path = "", content] = [PATHS[n], lines(`file${n}`)];
        const put = ({ folder, name }: typeof first, text: string) => {
          let target = `${folder}/${name}${posix.extname(path)}`;
          while (target in after || PATHS.includes(target)) target = target.replace(".", "x.");
          after[target] = text;
          return target;
        };
        before[path] = content;
        let home: string | undefined;
        if (action === "keep") after[(home = path)] = content;
        if (action === "move") home = put(first, content);
        if (action === "edit and move") home = put(first, `${content}export {};\n`);
        if (action === "split")
          [first, second].map((one, half) => put(one, lines(`file${n}`, half * cut, half ? 10 : cut)));
        const copies = action === "copy twice" ? [put(first, content), put(second, content)] : [];
        return { path, action, style, homes: home === undefined ? copies : [home] };
      });
      const text = claims.map(({ path, style }) => style.write(path)).join("\n\n");
      const result = await fix("AGENTS.md", text, before, after);

      result.text.split("\n\n").forEach((line, n) => {
        const { path = "", action, style, homes = [] } = claims[n] ?? {};
        const named = posix.normalize(style?.read(line) ?? "");
        const isReported = result.findings.some(
          ({ line: at, message }) => at === 2 * n + 1 || message.includes(`line ${2 * n + 1}`),
        );
        if (named !== path) rewritten++;
        if (named === path && action !== "keep") expect(isReported, `${line} is dead`).toBe(true);
        else expect([homes, isReported], line).toEqual([expect.arrayContaining([named]), false]);
        if (action === "move" && !homes[0]?.includes(" ")) expect(named, `${line} has one proven place`).toBe(homes[0]);
      });
    }),
    { numRuns: 150 },
  );
  expect(rewritten).toBeGreaterThan(200);
});
