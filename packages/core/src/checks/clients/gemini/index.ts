import { folderOf, joinPath } from "../../../parse/paths.js";
import type { Client, Part, Scene } from "../client.js";
import { words } from "../fields.js";
import { withImports } from "../imports.js";
import { guidesCalled } from "../instructions.js";
import { definitionIn, filesIn, hasFrontMatter, isAside, straysIn, unreadRulesIn, wrongEndingsIn } from "../places.js";
import { agentFaults, commandIn } from "./definitions.js";
import { configuredNames, fromSettings, SETTINGS, settingsOf } from "./settings.js";

function read(scene: Scene): Part[] {
  const importing = { hops: 5, pathIn: (word: string) => (/^[A-Za-z./]/.test(word) ? word : "/"), readsTables: true };
  const guides = withImports(scene, guidesCalled(scene, [...configuredNames(scene), "GEMINI.md"]), importing);
  return [
    ...guides,
    ...settingsOf(scene).flatMap((settings) => fromSettings(scene, settings)),
    ...filesIn(scene, [".gemini/commands"], ".toml").map((file) => commandIn(scene, file)),
    ...filesIn(scene, [".gemini/agents"], ".md")
      .filter((file) => !isAside(file.path) && (hasFrontMatter(file) || folderOf(file.path).endsWith(".gemini/agents")))
      .map((file) => definitionIn("agent", scene, file, agentFaults(scene, file))),
    ...wrongEndingsIn(scene, [{ kind: "command", folder: ".gemini/commands", wrong: [".md"], right: ".toml" }]),
    ...unreadRulesIn(scene, ".gemini/rules", "it has no folder of rules", "Import the file in GEMINI.md."),
    ...straysIn(scene, [
      // A repository of dotfiles keeps the user's own file in .gemini.
      {
        kind: "instructions",
        paths: words("gemini.md Gemini.md .gemini/GEMINI.md"),
        right: "GEMINI.md",
        atMost: "warning",
      },
      { kind: "hook", paths: [".gemini/hooks.json"], right: SETTINGS },
      { kind: "server", paths: [".gemini/mcp.json"], right: SETTINGS },
    ]),
  ];
}

export const gemini: Client = {
  id: "gemini",
  title: "Gemini CLI",
  checkedAgainst: "0.72.0",
  // The rest of .gemini may be for Gemini Code Assist.
  signs: ["GEMINI.md", SETTINGS, ".gemini/commands", ".gemini/agents", ".gemini/skills"],
  hints: words("gemini.md Gemini.md .gemini/GEMINI.md .gemini/hooks.json .gemini/mcp.json"),
  alsoReads: [".agents/skills"],
  pages: [
    { path: "GEMINI.md", role: "guide" },
    { path: ".gemini/agents/", role: "agent" },
    { path: ".gemini/commands/", role: "command" },
  ],
  configuredPages: (scene) => configuredNames(scene).map((name) => joinPath(scene.root, name)),
  skills: {
    folders: [".agents/skills", ".gemini/skills"],
    depth: 0,
    drops: ["no front matter", "late front matter", "no name", "no description"],
  },
  takesFromBelow: ["instructions"],
  read,
};
