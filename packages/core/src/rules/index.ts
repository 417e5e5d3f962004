import type { Rule } from "../engine/rule.js";
import { unusedIgnore } from "./config/unused-ignore.js";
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
  Configuration: [unusedIgnore],
};

export const builtInRules: readonly Rule[] = Object.values(ruleGroups).flat();
