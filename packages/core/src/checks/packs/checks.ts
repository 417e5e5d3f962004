import type { Project } from "../../engine/project.js";
import { type Context, fileTarget, type RecordFile, type Skip } from "../../engine/rule.js";
import type { Checks, Found } from "../../engine/subject.js";
import type { SourceFile } from "../../parse/source-file.js";
import { sum, unique } from "../../support/lists.js";
import { settingsIn } from "../clients/claude/settings.js";
import { packsOf } from "./packs.js";
import { hookNotInstalled } from "./rules/installer/hook-not-installed.js";
import { installerHooksDrift } from "./rules/installer/installer-hooks-drift.js";
import { installerPathMissing } from "./rules/installer/installer-path-missing.js";
import { installerPermissionsDrift } from "./rules/installer/installer-permissions-drift.js";
import { installerSyntax } from "./rules/installer/installer-syntax.js";
import { manifests } from "./rules/listings.js";
import { countMismatch } from "./rules/release/count-mismatch.js";
import { versionInvalid } from "./rules/release/version-invalid.js";
import { versionMismatch } from "./rules/release/version-mismatch.js";
import { versionMissing } from "./rules/release/version-missing.js";
import { versionTagMismatch } from "./rules/release/version-tag-mismatch.js";
import { agentGhost } from "./rules/skill/agent-ghost.js";
import { agentOrphan } from "./rules/skill/agent-orphan.js";
import { artifactConventionMissing } from "./rules/skill/artifact-convention-missing.js";
import { artifactMigrationCandidate } from "./rules/skill/artifact-migration-candidate.js";
import { manifestInvalid } from "./rules/skill/manifest-invalid.js";
import { skillGhost } from "./rules/skill/skill-ghost.js";
import { skillNotListed } from "./rules/skill/skill-not-listed.js";
import { skillOrphan } from "./rules/skill/skill-orphan.js";
import { skillPermissionMissing } from "./rules/skill/skill-permission-missing.js";
import { settingsFiles } from "./scopes.js";

function inventory(project: Project, isBrief: boolean): Found[] {
  const { all, layoutNames, skills, agents } = packsOf(project);
  const settings = (): SourceFile[] => project.tree.readAll(unique(all.flatMap((pack) => pack.settingsPaths)));
  return [
    { key: "layouts", noun: "layout", value: layoutNames },
    { key: "skills", noun: "skill", value: skills.length },
    { key: "agents", noun: "agent", value: agents.length },
    {
      key: "hooks",
      noun: "hook",
      value: isBrief ? undefined : sum(settings().map((file) => settingsIn(file)?.handlers.length ?? 0)),
    },
  ];
}

function jsonFiles(context: Context): (RecordFile | Skip)[] {
  const { marketplaces, plugins } = packsOf(context.project).plugins;
  const pluginFiles = [...marketplaces, ...plugins.map(({ manifest }) => manifest)];
  return [
    ...settingsFiles(context),
    ...manifests(context),
    ...pluginFiles.flatMap((file) => (file ? fileTarget(file) : [])),
  ];
}

export const checks: Checks = {
  rules: {
    "Skills and agents": [
      agentGhost,
      agentOrphan,
      artifactConventionMissing,
      artifactMigrationCandidate,
      manifestInvalid,
      skillGhost,
      skillNotListed,
      skillOrphan,
      skillPermissionMissing,
    ],
    Installers: [
      hookNotInstalled,
      installerHooksDrift,
      installerPathMissing,
      installerPermissionsDrift,
      installerSyntax,
    ],
    "Versions and counts": [countMismatch, versionInvalid, versionMismatch, versionMissing, versionTagMismatch],
  },
  inventory,
  jsonFiles,
  folderRecords: [{ fileName: "SKILL.md" }],
};
