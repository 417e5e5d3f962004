import { expect, test } from "vitest";
import { loadChecks } from "../../index.js";
import { DEFAULT_CONFIG } from "../../../engine/config.js";
import type { Host } from "../../../engine/host.js";
import { offline } from "../../../engine/pull-requests.js";
import { defineRule, fileTarget } from "../../../engine/rule.js";
import { runRules } from "../../../engine/run-rules.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { hostOf } from "../../../run/host.js";
import { memo } from "../../../support/memo.js";
import { checkFiles, treeOf } from "../../../testing/memory.js";
import { hookOn, SETTINGS } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { fileNotChecked } from "./file-not-checked.js";

const scripts: Host["scripts"] = {
  load: () => Promise.resolve(),
  summaryOf: ({ text }) => {
    if (text.includes("odd")) throw new Error("no such case");
    return { scriptNames: [], imports: [], copiesHookFolder: false, values: {}, error: { message: "bad", line: 1 } };
  },
};
const files = {
  [SETTINGS]: hookOn("Stop", "node a.js; node b.js; node c.js"),
  "a.js": "odd",
  "b.js": "",
  "c.js": "odd",
};
const trial = { files, host: { scripts }, config: "rules: { HOOK_SYNTAX: error }" };

testRule(fileNotChecked, {
  valid: {},
  unaffected: { "files that crash no rule": { ...trial, files: { ...files, "a.js": "", "c.js": "" } } },
  invalid: { "each file that crashes one": [trial, { file: "a.js" }, "HOOK_SYNTAX crashed on it: no such case"] },
});

test("the other files are checked, and only a file that crashes anew is new", async () => {
  const { findings } = await checkFiles({ ...trial, before: { ...files, "c.js": "" } });
  expect(findings.map(({ code, file, status }) => `${code} ${file} ${String(status)}`)).toEqual([
    "FILE_NOT_CHECKED a.js existing",
    "HOOK_SYNTAX b.js existing",
    "FILE_NOT_CHECKED c.js new",
  ]);
});

test("a crash before any check is laid to the file that was being parsed", async () => {
  const parsed = memo((file: SourceFile) => (file.unreadable ? undefined : BigInt(file.text)));
  const odd = defineRule({
    ...fileNotChecked,
    code: "ODD",
    reportsCrashes: false,
    appliesTo: ({ project: { tree } }) => tree.readAll(tree.paths()).filter(parsed).map(fileTarget),
    check: ({ file }) => [{ at: file.at(0), message: "it is odd", hint: "" }],
  });
  const { findings } = await runRules({
    checks: await loadChecks([odd], []),
    layer: "cycle",
    head: treeOf({ a: "one", b: "1" }),
    config: DEFAULT_CONFIG,
    host: hostOf(undefined, offline),
  });
  expect(findings.map(({ code, file }) => `${code} ${file}`)).toEqual(["FILE_NOT_CHECKED a", "ODD b"]);
});
