import { joinPath } from "../../parse/paths.js";
import type { Tree } from "../../tree/tree.js";
import type { Layout } from "./settings.js";

export const PROJECT_LAYOUT: Layout = {
  name: "project",
  skills: [".claude/skills", ".agents/skills"],
  agents: [".claude/agents"],
  commands: [".claude/commands"],
  settings: [".claude/settings.json", ".claude/settings.local.json"],
};

/** The same layout for a project in a folder of a monorepo. */
export function projectLayoutIn(root: string): Layout {
  const inRoot = (paths: readonly string[] = []): string[] => paths.map((path) => joinPath(root, path));
  const { name, skills, agents, commands, settings } = PROJECT_LAYOUT;
  return {
    name,
    skills: inRoot(skills),
    agents: inRoot(agents),
    commands: inRoot(commands),
    settings: inRoot(settings),
  };
}

/** Skills that lie where no other layout looks. */
export const LOOSE_LAYOUT = "other skills";

const INSTALLED_FOLDERS = [
  "install/shared",
  "install/shared/hooks",
  "install/skills",
  "install/agents",
  "install/settings",
  "install/claude-md",
  "install/profiles",
  "docs/generated",
];

/** Layouts that are known by their manifest. So that deleting the manifest is a finding, their settings mark them too. */
export const MANIFEST_LAYOUTS: readonly Layout[] = [
  {
    name: "shipkit",
    skills: ["install/skills"],
    agents: ["install/agents"],
    prefix: "shipkit-",
    shared: ["install", "install/shared"],
    manifest: "install/profiles/shipkit.manifest.json",
    partial_manifests: ["install/profiles/*.manifest.json"],
    settings: ["install/settings/shipkit.settings.json"],
    skill_permissions: true,
    hooks: "install/shared/hooks",
    installers: [
      { file: "installers/install.py", requires: INSTALLED_FOLDERS },
      {
        file: "cli/src/init.js",
        mapping: "HOOK_FILES",
        requires: [
          ...INSTALLED_FOLDERS,
          "cli/bin/shipkit.js",
          "cli/src/index.js",
          "cli/src/update.js",
          "cli/src/settings.js",
          "package.json",
        ],
      },
      { file: "cli/src/update.js", mapping: "HOOK_FILES", only_updates: true },
    ],
    installer_sources: ["installers/*.py", "cli/{bin,src}/*.js"],
    hooks_copy: { file: "cli/src/hooks.js", name: "buildHooksConfig" },
    permissions_copy: { file: "cli/src/settings.js", name: "generateSettings" },
    version_file: "VERSION",
    lists: [
      { file: "docs/generated/shipkit-overview.html" },
      { file: "install/rules/shipkit.md", form: "/{name}", except: ["shipkit-detect", "shipkit-master"] },
      { file: "install/skills/shipkit-master/SKILL.md", except: ["shipkit-detect", "shipkit-master"] },
    ],
    counts: ["README.md", "CLAUDE.md", "docs/generated/shipkit-overview.html"],
    uncounted: ["shipkit-detect"],
    artifacts: {
      folder: ".shipkit",
      heading: "Context Files This Skill Writes",
      schema: "shipkit-artifact",
      migrated: [".shipkit/specs", ".shipkit/plans", ".shipkit/architecture.json", ".shipkit/why.json"],
    },
    verified_state: ".claude/skills/shipkit-framework-integrity/.integrity-state.json",
    suggest_features: true,
  },
];

export function isMarkedIn(tree: Tree, { manifest, settings = [] }: Layout): boolean {
  return [manifest, ...settings].some((path) => path !== undefined && tree.hasFile(path));
}
