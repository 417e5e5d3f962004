import { expect, test } from "vitest";
import { hostOf } from "../run/host.js";
import { treeOf } from "../testing/memory.js";
import type { Tree } from "../tree/tree.js";
import { DEFAULT_CONFIG } from "./config.js";
import { textFix } from "./fix.js";
import { offline } from "./pull-requests.js";
import { repair } from "./repair.js";
import { defineRule, each, fileTarget, type Rule } from "./rule.js";
import { runRules } from "./run-rules.js";
import { combineChecks } from "./subject.js";

const target = { subject: "a.md", path: "a.md" };
const replacing = (code: string, from: string, to: string) =>
  defineRule({
    code,
    severity: "error",
    layers: ["cycle"],
    summary: "",
    details: "",
    appliesTo: ({ project }) => project.tree.readAll([target.path]).map(fileTarget),
    check: ({ file }) => {
      const fix = textFix(file, [file.text.indexOf(from)], from, to);
      return fix ? [{ at: file.at(0), message: from, hint: "", fix }] : [];
    },
  });
const checking =
  (...rules: Rule[]) =>
  (head: Tree) =>
    runRules({
      checks: combineChecks([{ rules: { rules } }]),
      layer: "cycle",
      head,
      config: DEFAULT_CONFIG,
      host: hostOf(undefined, offline),
    });

test("of two fixes that overlap, the second is worked out again on the result of the first", async () => {
  const check = checking(replacing("A", "one two", "1 two"), replacing("B", "two three", "2\n3"));
  const { writes, fixed } = await repair(treeOf({ "a.md": "zero\r\none two three\r\n" }), 1, check);
  expect(writes.get("a.md")?.toString()).toBe("zero\r\n1 2\r\n3\r\n");
  expect(fixed.map(({ code }) => code)).toEqual(["A", "B"]);
});

test("a fix that the first has made needless is dropped", async () => {
  const check = checking(replacing("A", "one two", "1 2"), replacing("B", "two three", "never"));
  expect((await repair(treeOf({ "a.md": "one two three" }), 3, check)).writes.get("a.md")?.toString()).toBe(
    "1 2 three",
  );
});

const crash = () => {
  throw new RangeError("out of range");
};
test.each([
  ["a check", { appliesTo: () => [target], check: crash }],
  ["a scope", { appliesTo: each(() => [target], crash), check: () => [] }],
])("a crash in %s names the rule and the file", async (_name, parts) => {
  const rule = defineRule({ code: "OURS", severity: "error", layers: ["cycle"], summary: "", details: "", ...parts });
  await expect(checking(rule)(treeOf({}))).rejects.toThrow("the rule OURS crashed on a.md: out of range");
});
