import { type Context, fileTarget, type RecordFile } from "../../engine/rule.js";
import type { Checks } from "../../engine/subject.js";
import { parseJson } from "../../parse/json.js";
import { changelogStale } from "./claude/rules/changelog-stale.js";
import { claudeCodeVersionDrift } from "./claude/rules/claude-code-version-drift.js";
import { deprecatedPattern } from "./claude/rules/deprecated-pattern.js";
import { featureOpportunity } from "./claude/rules/feature-opportunity.js";
import { permissionFormat } from "./claude/rules/permission-format.js";
import { isDropped } from "./client.js";
import { usesIn } from "./in-use.js";
import { loadingsOf } from "./loading.js";
import { hookMissing } from "./rules/hook-missing.js";
import { hookNeverRuns } from "./rules/hook-never-runs.js";
import { hookNotRunnable } from "./rules/hook-not-runnable.js";
import { hookSyntax } from "./rules/hook-syntax.js";
import { mcpServerInvalid } from "./rules/mcp-server-invalid.js";
import { neverLoaded } from "./rules/never-loaded.js";
import { partlyLoaded } from "./rules/partly-loaded.js";
import { settingsInvalid } from "./rules/settings-invalid.js";
import { skillFrontmatterInvalid } from "./rules/skill-frontmatter-invalid.js";
import { unknownHookEvent } from "./rules/unknown-hook-event.js";

/** The configuration of the clients, as far as it is plain JSON. */
function jsonFiles({ project }: Context): RecordFile[] {
  const paths = loadingsOf(project).flatMap(({ parts }) =>
    parts.flatMap((part) =>
      part.kind === "settings" && part.path.endsWith(".json") && !isDropped(part) ? part.path : [],
    ),
  );
  return project.tree.readAll(paths).flatMap((file) => (parseJson(file).data ? fileTarget(file) : []));
}

export const checks: Checks = {
  rules: {
    "What an agent loads": [neverLoaded, partlyLoaded, skillFrontmatterInvalid],
    "Hooks and settings": [
      hookMissing,
      hookNeverRuns,
      hookNotRunnable,
      mcpServerInvalid,
      hookSyntax,
      permissionFormat,
      settingsInvalid,
      unknownHookEvent,
    ],
    "Claude Code compatibility": [changelogStale, claudeCodeVersionDrift, deprecatedPattern, featureOpportunity],
  },
  inventory: (project) => [
    {
      key: "clients",
      noun: "the configuration of",
      isLastResort: true,
      value: usesIn(project).map(({ client }) => client.id),
    },
  ],
  jsonFiles,
  folderRecords: [{ fileName: "SKILL.md" }],
};
