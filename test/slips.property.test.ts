import { findingKey } from "@pmf/core/engine/compare";
import { FORMATS } from "@pmf/core/report/formats";
import { checkFiles } from "@pmf/core/testing/memory";
import { bytesOf, type Files } from "@pmf/core/testing/records";
import { task } from "@pmf/core/testing/specs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EVERYTHING } from "./support/everything.js";

type Slip = (text: string, at: number) => string | Buffer;

function onLine(change: (line: string) => string): Slip {
  return (text, at) => {
    const lines = text.split("\n");
    return lines.map((line, n) => (n === at % lines.length ? change(line) : line)).join("\n");
  };
}

const SLIPS: Record<string, Slip> = {
  "spaces at the ends of lines": (text) => text.replaceAll("\n", " \n"),
  "tabs for spaces": (text) => text.replaceAll("  ", "\t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "curly quotes": (text) => text.replaceAll('"', "”"),
  "Windows' line ends": (text) => text.replaceAll("\n", "\r\n"),
  "carriage returns alone": (text) => text.replaceAll("\n", "\r"),
  "a byte order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 without its mark": (text) => Buffer.from(text, "utf16le"),
  "a blank first line": (text) => `\n${text}`,
  "nothing at all": () => "",
  "an end too early": (text, at) => text.slice(0, at % (text.length + 1)),
  "a lost character": (text, at) => text.slice(0, at % text.length) + text.slice((at % text.length) + 1),
  "the whole pasted twice": (text) => text + text,
  "a lost line": onLine(() => ""),
  "a doubled line": onLine((line) => `${line}\n${line}`),
  "an indented line": onLine((line) => ` ${line}`),
  "a line at the margin": onLine((line) => line.trim()),
  "a line in capitals": onLine((line) => line.toUpperCase()),
  "a comma too many": onLine((line) => `${line},`),
  "a comment": onLine((line) => `${line} // later`),
  "conflict markers": onLine((line) => `<<<<<<< ours\n${line}\n=======\n>>>>>>> theirs`),
  ...Object.fromEntries(
    ["null", "7", "true", "[]", "{}", '""', '["a"]', '{"a": 1}'].map((value) => [
      `${value} for a value`,
      onLine((line) => line.replace(/: .*[^,[{]/, `: ${value}`)),
    ]),
  ),
};

/** A fault for each subject, in files that no slip touches. */
const WITNESSES: Files = {
  ".claude/features/witness/state.json": {},
  "witness/AGENTS.md": "[a](gone.md)\n",
  "witness/.claude/skills/odd/SKILL.md": "---\nname: [\n---\n",
  "witness/openspec/changes/archive/2026-01-01-odd/tasks.md": "- [ ] 1.1 Pay\n",
  "witness/backlog/config.yml": "project_name: Odd\n",
  ...Object.fromEntries(
    Object.entries(task("TASK-1", { fields: "dependencies: [TASK-9]" })).map(([path, text]) => [
      `witness/${path}`,
      text,
    ]),
  ),
  ".github/workflows/witness.yml":
    "on: issues\njobs:\n  a:\n    steps:\n      - run: echo ${{ github.event.issue.title }}\n",
};
const before = { ...EVERYTHING, ...WITNESSES };
// Python would cost each run a process.
const host = { scripts: { load: () => Promise.resolve(), summaryOf: () => "not parsed" } };

test.each(Object.entries(EVERYTHING))(
  "no slip in %s crashes a rule, or hides another file's finding",
  async (path, content) => {
    const witnessed = (await checkFiles({ files: before, host })).findings.filter(({ file }) => file in WITNESSES);
    expect(new Set(witnessed.map(({ file }) => file)).size).toBe(Object.keys(WITNESSES).length - 1);
    const text = bytesOf(content ?? "").toString();
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(SLIPS)), fc.nat(), fc.boolean(), async (slip, at, isChange) => {
        const files = { ...before, [path]: SLIPS[slip]?.(text, at) ?? "" };
        const report = await checkFiles({ files, before: isChange ? before : undefined, host });
        expect(report.findings.filter(({ code }) => code === "FILE_NOT_CHECKED")).toEqual([]);
        expect(report.findings.map(findingKey)).toEqual(expect.arrayContaining(witnessed.map(findingKey)));
        expect(FORMATS.text(report, { failOn: "error" })).not.toMatch(/\[object Object\]|\bundefined\b|\bNaN\b/);
      }),
      { seed: Number(process.env.SEED ?? 7) + path.length, numRuns: Number(process.env.RUNS ?? 8) },
    );
  },
);
