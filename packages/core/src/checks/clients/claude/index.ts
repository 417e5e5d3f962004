import { frontMatterOf } from "../../../parse/front-matter.js";
import { joinPath } from "../../../parse/paths.js";
import { packsOf } from "../../packs/packs.js";
import type { Client, Part, Scene } from "../client.js";
import { words } from "../fields.js";
import { filesIn, hasFrontMatter, misplaced, straysIn, within, wrongEndingsIn } from "../places.js";
import { looseSkillsIn } from "../skills.js";
import { definitionsIn } from "./definitions.js";
import { hooksAndServersIn } from "./hooks-and-servers.js";
import { instructionsIn } from "./instructions.js";
import { SKILLS } from "./skills.js";

const MISNAMED = words("claude.md Claude.md CLAUDE.MD");

/** The files in a folder whose name lacks its s. */
function inSingularFolders(scene: Scene): Part[] {
  return (["skill", "agent", "command", "rule"] as const).flatMap((kind) =>
    filesIn(scene, [`.claude/${kind}`], kind === "skill" ? "SKILL.md" : ".md")
      .filter((file) => kind !== "agent" || frontMatterOf(file)?.data.description !== undefined)
      .map(({ path }) =>
        misplaced(kind, scene, path, {
          reason: `it looks in .claude/${kind}s, and not in .claude/${kind}`,
          hint: `Rename the folder to ${joinPath(scene.root, `.claude/${kind}s`)}.`,
        }),
      ),
  );
}

function read(scene: Scene): Part[] {
  const parts = [
    ...instructionsIn(scene),
    ...inSingularFolders(scene),
    ...looseSkillsIn(scene, joinPath(scene.root, ".claude/skills")),
    ...wrongEndingsIn(scene, [
      { kind: "rule", folder: ".claude/rules", wrong: [".mdc", ".MD", ".markdown"], right: ".md" },
      {
        kind: "agent",
        folder: ".claude/agents",
        wrong: words(".yaml .yml .toml .json"),
        right: ".md",
        isMeant: (file) => file.includes("description"),
        atMost: "warning",
      },
      {
        kind: "command",
        folder: ".claude/commands",
        wrong: [".toml", ".mdc"],
        right: ".md",
        isMeant: (file) => hasFrontMatter(file) || file.includes("prompt"),
      },
    ]),
    ...straysIn(scene, [
      { kind: "instructions", paths: [...MISNAMED, ".claude/claude.md"], right: "CLAUDE.md" },
      { kind: "instructions", paths: [".claude/CLAUDE.local.md"], right: "CLAUDE.local.md", atMost: "warning" },
      { kind: "settings", paths: words(".claude/settings.jsonc .claude/setting.json"), right: ".claude/settings.json" },
      { kind: "server", paths: words(".claude/mcp.json .claude/.mcp.json"), right: ".mcp.json" },
      {
        kind: "hook",
        paths: words(".claude/hooks.json .claude/hooks/hooks.json"),
        right: ".claude/settings.json",
        clue: '"hooks"',
      },
    ]),
  ];
  // A plugin's manifest or a layout may name a file wherever it lies.
  const isNamed = ({ path, faults = [] }: Part): boolean =>
    faults.some(({ item }) => item === "place") &&
    packsOf(scene.project).all.some(
      ({ plugin, settingsPaths }) => settingsPaths.includes(path) || plugin?.declared.some((one) => one.path === path),
    );
  return parts.filter((part) => !isNamed(part));
}

export const claude: Client = {
  id: "claude",
  title: "Claude Code",
  checkedAgainst: "2.1.358",
  // The lifecycle's own folders in .claude show nothing.
  signs: [
    "CLAUDE.md",
    "CLAUDE.local.md",
    ".claude-plugin",
    ...within(".claude", "CLAUDE.md AGENTS.md settings.json settings.local.json skills agents commands rules"),
    ...within(
      ".claude",
      "claude.md CLAUDE.local.md settings.jsonc setting.json hooks.json hooks/hooks.json mcp.json .mcp.json skill agent command rule",
    ),
  ],
  hints: [...MISNAMED, ".mcp.json"],
  pages: [
    ...words(".claude/CLAUDE.md .claude/CLAUDE.local.md .claude/AGENTS.md CLAUDE.md CLAUDE.local.md").map(
      (path) => ({ path, role: "guide" }) as const,
    ),
    { path: ".claude/rules/", role: "rule", scopeField: "paths" },
  ],
  // Its skills are found with the plugins'.
  skills: { ...SKILLS, folders: [] },
  takesFromBelow: ["instructions", "rule", "skill"],
  read,
  readEverywhere: definitionsIn,
  readForContext: hooksAndServersIn,
};
