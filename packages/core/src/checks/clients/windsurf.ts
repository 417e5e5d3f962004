// From Windsurf's documentation, and only its rules.
import type { SourceFile } from "../../parse/source-file.js";
import { asText, isEmpty } from "../../support/values.js";
import type { Client, Part, Scene } from "./client.js";
import { choiceFaults, faultAt, readFrontMatter } from "./documents.js";
import { cutAt, globsIn, guidesAtRoot, guidesCalled, scopeByName } from "./instructions.js";
import { filesIn, misplaced } from "./places.js";

const LIMIT = 12_000;
const LOADED_WHEN = new Map([
  ["model_decision", "when the agent finds its description apt"],
  ["manual", "when somebody names it"],
]);

function rule({ root }: Scene, file: SourceFile): Part {
  const document = readFrontMatter(file);
  const { trigger, globs } = document.data;
  const choices = { trigger: "always_on glob model_decision manual" };
  const part: Part = {
    kind: "rule",
    path: file.path,
    folder: root,
    scope: trigger === "glob" ? scopeByName(globsIn(globs), root) : undefined,
    loadedWhen: LOADED_WHEN.get(asText(trigger) ?? ""),
    faults:
      trigger === "glob" && isEmpty(globs)
        ? [
            faultAt(
              document,
              ["trigger"],
              { code: "PARTLY_LOADED" },
              "its trigger is glob, and it has no globs",
              "Add some.",
            ),
          ]
        : choiceFaults(document, [], choices, { code: "NEVER_LOADED" }),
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
    const [newer, older] = [filesIn(scene, [".devin/rules"], ".md"), filesIn(scene, [".windsurf/rules"], ".md")];
    return [
      ...guidesCalled(scene, ["AGENTS.md"]),
      ...guidesAtRoot(scene, ".windsurfrules"),
      ...(newer.length > 0 ? newer : older).map((file) => rule(scene, file)),
      ...(newer.length > 0 ? older : []).map(({ path }) =>
        misplaced("rule", scene, path, {
          reason: "it takes .devin/rules instead",
          hint: "Move it there.",
          atMost: "advisory",
        }),
      ),
    ];
  },
};
