// From Cline's documentation, and only its rules and skills.
import { frontMatterOf } from "../../parse/front-matter.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Client, Fault, Part, Scene } from "./client.js";
import { globsIn, guidesAtRoot, guidesCalled, scopeByName, wrongScopeFaults } from "./instructions.js";
import { filesIn } from "./places.js";

function rule({ root }: Scene, file: SourceFile): Part {
  const frontMatter = frontMatterOf(file);
  const paths = frontMatter?.data.paths;
  const part = { kind: "rule", path: file.path, folder: root } as const;
  if (frontMatter?.error && paths !== undefined) {
    const [reason, hint] = [
      "its front matter is not valid YAML, so it loads in every session",
      "Put each glob in quotes.",
    ];
    const fault: Fault = {
      code: "PARTLY_LOADED",
      item: "scope",
      at: frontMatter.error.at,
      reason,
      hint,
      loses: "some of it",
    };
    return { ...part, faults: [fault] };
  }
  if (frontMatter && Array.isArray(paths) && paths.length === 0) {
    const [reason, hint] = ["an empty list of paths fits no file", "List some, or remove the field."];
    return { ...part, faults: [{ code: "NEVER_LOADED", item: "scope", at: frontMatter.at("paths"), reason, hint }] };
  }
  return {
    ...part,
    scope: scopeByName(globsIn(paths), root),
    faults: wrongScopeFaults(file, "paths", "it loads in every session"),
  };
}

export const cline: Client = {
  id: "cline",
  title: "Cline",
  signs: [".clinerules", ".cline/skills"],
  alsoReads: ["AGENTS.md"],
  pages: [
    { path: ".clinerules", role: "rule" },
    { path: ".clinerules/workflows/", role: "command" },
    { path: ".clinerules/", role: "rule", scopeField: "paths" },
  ],
  skills: {
    folders: [".cline/skills", ".clinerules/skills", ".claude/skills"],
    depth: 6,
    drops: ["other name", "long description"],
  },
  read: (scene) => [
    ...guidesCalled(scene, ["AGENTS.md"]),
    ...guidesAtRoot(scene, ".clinerules", ".cursorrules", ".windsurfrules"),
    ...filesIn(scene, [".clinerules"], ".md", ".txt")
      .filter(({ path }) => !/\.clinerules\/(?:workflows|hooks|skills)\//.test(path))
      .map((file) => rule(scene, file)),
  ],
};
