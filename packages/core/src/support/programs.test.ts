import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { programFile } from "./programs.js";

test("on Windows a program is never started by its bare name, which the current folder could answer", () => {
  expect(programFile("absent", "linux")).toBe("absent");
  expect(programFile("absent", "win32", ["", "."].join(delimiter))).toBe(join(dirname(process.execPath), "absent.exe"));
});
