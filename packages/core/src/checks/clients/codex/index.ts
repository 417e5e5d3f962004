import { joinPath } from "../../../parse/paths.js";
import type { Client, Part, Scene } from "../client.js";
import { readJson } from "../documents.js";
import { words } from "../fields.js";
import { hasFrontMatter, readIn, straysIn, unreadRulesIn, within, wrongEndingsIn } from "../places.js";
import { agentsIn } from "./agents.js";
import { CONFIG, fromConfig, ownConfigsOf } from "./config.js";
import { fromHooksFile } from "./hooks.js";
import { fallbackNames, instructionsIn } from "./instructions.js";

function read(scene: Scene): Part[] {
  const configs = ownConfigsOf(scene);
  return [
    ...instructionsIn(scene),
    ...configs.flatMap((config) => fromConfig(scene, config)),
    ...readIn(scene, ".codex/hooks.json").flatMap((file) => fromHooksFile(scene, readJson(file))),
    ...agentsIn(scene, configs),
    ...wrongEndingsIn(scene, [
      { kind: "agent", folder: ".codex/agents", wrong: [".md"], right: ".toml", isMeant: hasFrontMatter },
    ]),
    ...unreadRulesIn(
      scene,
      ".codex/rules",
      ".codex/rules holds rules for commands, and no prose",
      "Put the text in AGENTS.md, or name the file there.",
    ),
    ...straysIn(scene, [
      // A repository of dotfiles keeps the user's own file in .codex.
      {
        kind: "instructions",
        paths: words("agents.md Agents.md AGENTS.MD .codex/AGENTS.md"),
        right: "AGENTS.md",
        atMost: "warning",
      },
      {
        kind: "settings",
        paths: words(".codex/config.json .codex/config.yaml .codex/settings.json"),
        right: CONFIG,
        atMost: "warning",
      },
      { kind: "server", paths: [".codex/mcp.json"], right: CONFIG },
      { kind: "hook", paths: [".codex/hooks/hooks.json"], right: ".codex/hooks.json" },
    ]),
  ];
}

export const codex: Client = {
  id: "codex",
  title: "Codex",
  checkedAgainst: "0.177.3",
  signs: [
    ...within(
      ".codex",
      "config.toml hooks.json agents skills rules AGENTS.md config.json config.yaml settings.json mcp.json hooks/hooks.json",
    ),
    "AGENTS.override.md",
  ],
  hints: ["AGENTS.md", ".agents/skills", "agents.md", "Agents.md", "AGENTS.MD"],
  pages: [
    { path: "AGENTS.md", role: "guide" },
    { path: "AGENTS.override.md", role: "guide" },
  ],
  configuredPages: (scene) => fallbackNames(scene).map((name) => joinPath(scene.root, name)),
  skills: {
    folders: [".agents/skills", ".codex/skills"],
    depth: 5,
    cutsAt: 1024,
    drops: [
      "byte order mark",
      "link",
      "no front matter",
      "late front matter",
      "broken YAML",
      "tab",
      "long name",
      "no description",
      "description type",
      "metadata type",
    ],
  },
  read,
};
