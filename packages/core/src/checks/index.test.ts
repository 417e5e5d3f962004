import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadChecks } from "./index.js";

const builtInRules = Object.values((await loadChecks()).rules).flat();
const files = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" });
const read = (file: string) => readFileSync(join(import.meta.dirname, file), "utf8");

test.each(builtInRules)("$code has its own file, its cases and its docs", ({ code, summary, details }) => {
  const cases = files.find((file) => file.endsWith(`/${code.toLowerCase().replaceAll("_", "-")}.test.ts`));
  expect(cases && read(cases)).toMatch(/\bvalid: \{[^]*\binvalid: \{/);
  expect(summary).toMatch(/^\S.*\.$/);
  expect(details.length).toBeGreaterThan(40);
});

test("every rule that a file defines is registered, once", () => {
  const sources = files.filter((file) => /\/rules\/.*(?<!\.test)\.ts$/.test(file)).map(read);
  const defined = sources.flatMap((source) =>
    [...source.matchAll(/^ {2,4}code: "(\w+)",$/gm)].map((match) => match[1]),
  );
  expect(builtInRules.map(({ code }) => code).sort()).toEqual(defined.sort());
});
