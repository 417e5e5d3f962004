// From Windsurf's documentation, and only its rules.
import { frontMatterOf } from "../../parse/front-matter.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asText } from "../../support/values.js";
import type { Client, Part, Scene } from "./client.js";
import { choiceFaults, readFrontMatter } from "./documents.js";
import { cutAt, globsIn, guidesCalled, scopeByName } from "./instructions.js";
import { filesIn, readIn } from "./places.js";

const LIMIT = 12_000;
const LOADED_WHEN = new Map([
  ["model_decision", "when the agent finds its description apt"],
  ["manual", "when somebody names it"],
]);

function rule({ root }: Scene, file: SourceFile): Part {
  const { trigger, globs } = frontMatterOf(file)?.data ?? {};
  const choices = { trigger: "always_on glob model_decision manual" };
  const part: Part = {
    kind: "rule",
    path: file.path,
    folder: root,
    scope: trigger === "glob" ? scopeByName(globsIn(globs), root) : undefined,
    loadedWhen: LOADED_WHEN.get(asText(trigger) ?? ""),
    faults: choiceFaults(readFrontMatter(file), [], choices, { code: "NEVER_LOADED" }),
  };
  const keptBytes = file.text.length > LIMIT ? Buffer.byteLength(file.text.slice(0, LIMIT)) : file.bytes.length;
  const why = `it stops at ${LIMIT} characters, and this has ${file.text.length}`;
  return cutAt(part, file, { limit: LIMIT, unit: "characters", keptBytes }, why, "Divide it among several rules.");
}

export const windsurf: Client = {
  id: "windsurf",
  title: "Windsurf",
  signs: [".windsurf/rules", ".windsurfrules", ".devin/rules"],
  alsoReads: ["AGENTS.md"],
  pages: [
    { path: ".windsurf/rules/", role: "rule", scopeField: "globs" },
    { path: ".devin/rules/", role: "rule", scopeField: "globs" },
    { path: ".windsurfrules", role: "rule" },
  ],
  read: (scene) => {
    const newer = filesIn(scene, [".devin/rules"], ".md");
    return [
      ...guidesCalled(scene, ["AGENTS.md"]),
      ...readIn(scene, ".windsurfrules").map(({ path }): Part => ({ kind: "instructions", path, folder: scene.root })),
      ...(newer.length > 0 ? newer : filesIn(scene, [".windsurf/rules"], ".md")).map((file) => rule(scene, file)),
    ];
  },
};
