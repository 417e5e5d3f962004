import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { programFile } from "./programs.js";

test.each([
  ["win32", "tool.exe"],
  ["linux", "tool"],
] as const)("on %s a program is found by an absolute entry of PATH alone", (platform, file) => {
  const folder = mkdtempSync(join(tmpdir(), "pmf-programs-"));
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
  });
  writeFileSync(join(folder, file), "", { mode: 0o755 });
  const relativeEntries = ["", ".", relative(".", folder)];
  expect(programFile("tool", platform, relativeEntries.join(delimiter))).toBe(
    join(dirname(process.execPath), "not on PATH", file),
  );
  expect(programFile("tool", platform, [...relativeEntries, folder].join(delimiter))).toBe(join(folder, file));
});
