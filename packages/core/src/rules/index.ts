import type { Rule } from "../engine/rule.js";
import { changelogStale } from "./compatibility/changelog-stale.js";
import { claudeCodeVersionDrift } from "./compatibility/claude-code-version-drift.js";
import { deprecatedPattern } from "./compatibility/deprecated-pattern.js";
import { featureOpportunity } from "./compatibility/feature-opportunity.js";
import { unusedIgnore } from "./config/unused-ignore.js";
import { hookMissing } from "./hook/hook-missing.js";
import { hookSyntax } from "./hook/hook-syntax.js";
import { permissionFormat } from "./hook/permission-format.js";
import { settingsInvalid } from "./hook/settings-invalid.js";
import { unknownHookEvent } from "./hook/unknown-hook-event.js";
import { hookNotInstalled } from "./installer/hook-not-installed.js";
import { installerHooksDrift } from "./installer/installer-hooks-drift.js";
import { installerPathMissing } from "./installer/installer-path-missing.js";
import { installerPermissionsDrift } from "./installer/installer-permissions-drift.js";
import { installerSyntax } from "./installer/installer-syntax.js";
import { countMismatch } from "./release/count-mismatch.js";
import { versionInvalid } from "./release/version-invalid.js";
import { versionMismatch } from "./release/version-mismatch.js";
import { versionMissing } from "./release/version-missing.js";
import { versionTagMismatch } from "./release/version-tag-mismatch.js";
import { agentGhost } from "./skill/agent-ghost.js";
import { agentOrphan } from "./skill/agent-orphan.js";
import { artifactConventionMissing } from "./skill/artifact-convention-missing.js";
import { artifactMigrationCandidate } from "./skill/artifact-migration-candidate.js";
import { brokenReference } from "./skill/broken-reference.js";
import { manifestInvalid } from "./skill/manifest-invalid.js";
import { skillFrontmatterInvalid } from "./skill/skill-frontmatter-invalid.js";
import { skillGhost } from "./skill/skill-ghost.js";
import { skillNotListed } from "./skill/skill-not-listed.js";
import { skillOrphan } from "./skill/skill-orphan.js";
import { skillPermissionMissing } from "./skill/skill-permission-missing.js";
import { staleReference } from "./skill/stale-reference.js";
import { unknownSkillReference } from "./skill/unknown-skill-reference.js";
import { cacheHitsEmptyPostV6 } from "./state/cache-hits-empty-post-v6.js";
import { caseStudyLinkBroken } from "./state/case-study-link-broken.js";
import { cuV2Invalid } from "./state/cu-v2-invalid.js";
import { frameworkVersionDrift } from "./state/framework-version-drift.js";
import { invalidJson } from "./state/invalid-json.js";
import { noCsLink } from "./state/no-cs-link.js";
import { noPhase } from "./state/no-phase.js";
import { noState } from "./state/no-state.js";
import { partialShipTerminal } from "./state/partial-ship-terminal.js";
import { phaseLie } from "./state/phase-lie.js";
import { prNumberUnresolved } from "./state/pr-number-unresolved.js";
import { schemaDrift } from "./state/schema-drift.js";
import { stateInvalid } from "./state/state-invalid.js";
import { taskCommitUnknown } from "./state/task-commit-unknown.js";
import { taskLie } from "./state/task-lie.js";
import { v2FileMissing } from "./state/v2-file-missing.js";
import { brokenPrCitation } from "./study/broken-pr-citation.js";
import { caseStudyDateInvalid } from "./study/case-study-date-invalid.js";
import { caseStudyMissingFields } from "./study/case-study-missing-fields.js";
import { caseStudyMissingTierTags } from "./study/case-study-missing-tier-tags.js";
import { caseStudyUnreadable } from "./study/case-study-unreadable.js";
import { frontmatterInvalid } from "./study/frontmatter-invalid.js";
import { tierTagLikelyIncorrect } from "./study/tier-tag-likely-incorrect.js";
import { phaseTransitionNoLog } from "./transition/phase-transition-no-log.js";
import { phaseTransitionNoTiming } from "./transition/phase-transition-no-timing.js";
import { stateNoCaseStudyLink } from "./transition/state-no-case-study-link.js";
import { workflowExpressionInRun } from "./workflow/workflow-expression-in-run.js";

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
