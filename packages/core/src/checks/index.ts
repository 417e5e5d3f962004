import type { Rule } from "../engine/rule.js";
import { unusedIgnore } from "./configuration/rules/unused-ignore.js";
import { cacheHitsEmptyPostV6 } from "./features/rules/state/cache-hits-empty-post-v6.js";
import { caseStudyLinkBroken } from "./features/rules/state/case-study-link-broken.js";
import { cuV2Invalid } from "./features/rules/state/cu-v2-invalid.js";
import { frameworkVersionDrift } from "./features/rules/state/framework-version-drift.js";
import { invalidJson } from "./features/rules/state/invalid-json.js";
import { noCsLink } from "./features/rules/state/no-cs-link.js";
import { noPhase } from "./features/rules/state/no-phase.js";
import { noState } from "./features/rules/state/no-state.js";
import { partialShipTerminal } from "./features/rules/state/partial-ship-terminal.js";
import { phaseLie } from "./features/rules/state/phase-lie.js";
import { prNumberUnresolved } from "./features/rules/state/pr-number-unresolved.js";
import { schemaDrift } from "./features/rules/state/schema-drift.js";
import { stateInvalid } from "./features/rules/state/state-invalid.js";
import { taskCommitUnknown } from "./features/rules/state/task-commit-unknown.js";
import { taskLie } from "./features/rules/state/task-lie.js";
import { v2FileMissing } from "./features/rules/state/v2-file-missing.js";
import { brokenPrCitation } from "./features/rules/study/broken-pr-citation.js";
import { caseStudyDateInvalid } from "./features/rules/study/case-study-date-invalid.js";
import { caseStudyMissingFields } from "./features/rules/study/case-study-missing-fields.js";
import { caseStudyMissingTierTags } from "./features/rules/study/case-study-missing-tier-tags.js";
import { caseStudyUnreadable } from "./features/rules/study/case-study-unreadable.js";
import { frontmatterInvalid } from "./features/rules/study/frontmatter-invalid.js";
import { tierTagLikelyIncorrect } from "./features/rules/study/tier-tag-likely-incorrect.js";
import { phaseTransitionNoLog } from "./features/rules/transition/phase-transition-no-log.js";
import { phaseTransitionNoTiming } from "./features/rules/transition/phase-transition-no-timing.js";
import { stateNoCaseStudyLink } from "./features/rules/transition/state-no-case-study-link.js";
import { changelogStale } from "./packs/rules/compatibility/changelog-stale.js";
import { claudeCodeVersionDrift } from "./packs/rules/compatibility/claude-code-version-drift.js";
import { deprecatedPattern } from "./packs/rules/compatibility/deprecated-pattern.js";
import { featureOpportunity } from "./packs/rules/compatibility/feature-opportunity.js";
import { hookMissing } from "./packs/rules/hook/hook-missing.js";
import { hookSyntax } from "./packs/rules/hook/hook-syntax.js";
import { permissionFormat } from "./packs/rules/hook/permission-format.js";
import { settingsInvalid } from "./packs/rules/hook/settings-invalid.js";
import { unknownHookEvent } from "./packs/rules/hook/unknown-hook-event.js";
import { hookNotInstalled } from "./packs/rules/installer/hook-not-installed.js";
import { installerHooksDrift } from "./packs/rules/installer/installer-hooks-drift.js";
import { installerPathMissing } from "./packs/rules/installer/installer-path-missing.js";
import { installerPermissionsDrift } from "./packs/rules/installer/installer-permissions-drift.js";
import { installerSyntax } from "./packs/rules/installer/installer-syntax.js";
import { countMismatch } from "./packs/rules/release/count-mismatch.js";
import { versionInvalid } from "./packs/rules/release/version-invalid.js";
import { versionMismatch } from "./packs/rules/release/version-mismatch.js";
import { versionMissing } from "./packs/rules/release/version-missing.js";
import { versionTagMismatch } from "./packs/rules/release/version-tag-mismatch.js";
import { agentGhost } from "./packs/rules/skill/agent-ghost.js";
import { agentOrphan } from "./packs/rules/skill/agent-orphan.js";
import { artifactConventionMissing } from "./packs/rules/skill/artifact-convention-missing.js";
import { artifactMigrationCandidate } from "./packs/rules/skill/artifact-migration-candidate.js";
import { manifestInvalid } from "./packs/rules/skill/manifest-invalid.js";
import { skillFrontmatterInvalid } from "./packs/rules/skill/skill-frontmatter-invalid.js";
import { skillGhost } from "./packs/rules/skill/skill-ghost.js";
import { skillNotListed } from "./packs/rules/skill/skill-not-listed.js";
import { skillOrphan } from "./packs/rules/skill/skill-orphan.js";
import { skillPermissionMissing } from "./packs/rules/skill/skill-permission-missing.js";
import { unknownSkillReference } from "./packs/rules/skill/unknown-skill-reference.js";
import { brokenReference } from "./references/rules/broken-reference.js";
import { staleReference } from "./references/rules/stale-reference.js";
import { workflowExpressionInRun } from "./workflows/rules/workflow-expression-in-run.js";

/** The built-in rules, under the headings of the rule reference. */
export const ruleGroups: Readonly<Record<string, readonly Rule[]>> = {
  "Feature states": [
    cacheHitsEmptyPostV6,
    caseStudyLinkBroken,
    cuV2Invalid,
    frameworkVersionDrift,
    invalidJson,
    noCsLink,
    noPhase,
    noState,
    partialShipTerminal,
    phaseLie,
    prNumberUnresolved,
    schemaDrift,
    stateInvalid,
    taskCommitUnknown,
    taskLie,
    v2FileMissing,
  ],
  "Phase changes": [phaseTransitionNoLog, phaseTransitionNoTiming, stateNoCaseStudyLink],
  "Case studies": [
    brokenPrCitation,
    caseStudyDateInvalid,
    caseStudyMissingFields,
    caseStudyMissingTierTags,
    caseStudyUnreadable,
    frontmatterInvalid,
    tierTagLikelyIncorrect,
  ],
  "Skills and agents": [
    agentGhost,
    agentOrphan,
    artifactConventionMissing,
    artifactMigrationCandidate,
    brokenReference,
    manifestInvalid,
    skillFrontmatterInvalid,
    skillGhost,
    skillNotListed,
    skillOrphan,
    skillPermissionMissing,
    staleReference,
    unknownSkillReference,
  ],
  "Hooks and settings": [hookMissing, hookSyntax, permissionFormat, settingsInvalid, unknownHookEvent],
  Installers: [hookNotInstalled, installerHooksDrift, installerPathMissing, installerPermissionsDrift, installerSyntax],
  "Versions and counts": [countMismatch, versionInvalid, versionMismatch, versionMissing, versionTagMismatch],
  "Claude Code compatibility": [changelogStale, claudeCodeVersionDrift, deprecatedPattern, featureOpportunity],
  Workflows: [workflowExpressionInRun],
  Configuration: [unusedIgnore],
};

export const builtInRules: readonly Rule[] = Object.values(ruleGroups).flat();
