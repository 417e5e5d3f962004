import { frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, joinPath, nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import type { Client, Part, Scene } from "../client.js";
import { withImports } from "../imports.js";
import { firstGuidesCalled } from "../instructions.js";
import { filesIn, isAside, readIn, straysIn, unreadRulesIn, within, wrongEndingsIn } from "../places.js";
import { configIn, CONFIGS, fromConfig, namedInstructions, SKILLS } from "./config.js";
import { definitionOf, withAgentChecked } from "./definitions.js";
import { shapes } from "./shapes.js";

function read(scene: Scene): Part[] {
  const { root } = scene;
  const parts = [
    ...withImports(scene, firstGuidesCalled(scene, ["AGENTS.md", "CLAUDE.md", "CONTEXT.md"])),
    ...readIn(scene, ...CONFIGS).flatMap((file) => fromConfig(scene, configIn(file))),
    ...(["agent", "command"] as const).flatMap((kind) =>
      filesIn(scene, [`.opencode/${kind}`, `.opencode/${kind}s`], ".md")
        .filter((file) => !isAside(file.path) || frontMatterOf(file))
        .map((file) => definitionOf(scene, kind, file, shapes()[kind])),
    ),
    ...[".opencode/plugin", ".opencode/plugins"].flatMap((folder) => {
      const isOnTop = ({ path }: SourceFile): boolean => folderOf(path) === joinPath(root, folder);
      const plugins = filesIn(scene, [folder], ".js", ".ts").filter(isOnTop);
      // A configuration or another plugin may load it by its path.
      const isMeant = (file: SourceFile): boolean =>
        isOnTop(file) &&
        ![...plugins, ...readIn(scene, ...CONFIGS)].some(({ text }) => text.includes(nameOf(file.path)));
      return [
        ...plugins.map(({ path }): Part => ({ kind: "hook", path, folder: root, name: "plugin", scripts: [path] })),
        ...wrongEndingsIn(scene, [
          { kind: "hook", folder, wrong: [".mjs", ".cjs"], right: ".js", isMeant, atMost: "warning" },
        ]),
      ];
    }),
    ...unreadRulesIn(
      scene,
      ".opencode/rules",
      "it has no folder of rules",
      "List the file under instructions in opencode.json.",
    ),
    ...straysIn(scene, [
      { kind: "instructions", paths: [".opencode/AGENTS.md"], right: "AGENTS.md", atMost: "warning" },
      {
        kind: "settings",
        paths: [".opencode.json", ".opencode/config.json"],
        right: "opencode.json",
        atMost: "warning",
      },
    ]),
  ];
  const agents = parts.flatMap(({ kind, name }) => (kind === "agent" ? (name ?? []) : []));
  return parts.map((part) => withAgentChecked(scene, part, agents));
}

export const opencode: Client = {
  id: "opencode",
  title: "OpenCode",
  checkedAgainst: "1.19.5",
  signs: [
    ...CONFIGS,
    ...within(".opencode", "agent agents command commands skill skills plugin plugins rules AGENTS.md config.json"),
  ],
  hints: [".opencode.json"],
  alsoReads: ["AGENTS.md", ".agents/skills"],
  pages: (["agent", "command"] as const).flatMap((role) =>
    ["", "s"].map((end) => ({ path: `.opencode/${role}${end}/`, role })),
  ),
  configuredPages: (scene) =>
    readIn(scene, ...CONFIGS).flatMap((file) => namedInstructions(scene, configIn(file)).map(({ path }) => path)),
  skills: SKILLS,
  takesFromBelow: ["instructions"],
  read,
};
