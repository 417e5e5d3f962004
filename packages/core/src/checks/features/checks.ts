import type { Checks } from "../../engine/subject.js";
import { recordsOf, STATE_RECORD } from "./records.js";
import { customRule } from "./rules/custom.js";
import { logEventsDropped } from "./rules/log/log-events-dropped.js";
import { logWithoutFeature } from "./rules/log/log-without-feature.js";
import { adapterInvalid } from "./rules/shared/adapter-invalid.js";
import { skillPageMissing } from "./rules/shared/skill-page-missing.js";
import { cacheHitsEmptyPostV6 } from "./rules/state/cache-hits-empty-post-v6.js";
import { caseStudyLinkBroken } from "./rules/state/case-study-link-broken.js";
import { cuV2Invalid } from "./rules/state/cu-v2-invalid.js";
import { dependencyInvalid } from "./rules/state/dependency-invalid.js";
import { duplicateTaskId } from "./rules/state/duplicate-task-id.js";
import { frameworkVersionDrift } from "./rules/state/framework-version-drift.js";
import { invalidJson } from "./rules/state/invalid-json.js";
import { noCsLink } from "./rules/state/no-cs-link.js";
import { noPhase } from "./rules/state/no-phase.js";
import { noState } from "./rules/state/no-state.js";
import { partialShipTerminal } from "./rules/state/partial-ship-terminal.js";
import { phaseLie } from "./rules/state/phase-lie.js";
import { prNumberUnresolved } from "./rules/state/pr-number-unresolved.js";
import { schemaDrift } from "./rules/state/schema-drift.js";
import { stateInvalid } from "./rules/state/state-invalid.js";
import { taskCommitUnknown } from "./rules/state/task-commit-unknown.js";
import { taskDropped } from "./rules/state/task-dropped.js";
import { taskLie } from "./rules/state/task-lie.js";
import { v2FileMissing } from "./rules/state/v2-file-missing.js";
import { brokenPrCitation } from "./rules/study/broken-pr-citation.js";
import { caseStudyDateInvalid } from "./rules/study/case-study-date-invalid.js";
import { caseStudyEmpty } from "./rules/study/case-study-empty.js";
import { caseStudyMissingFields } from "./rules/study/case-study-missing-fields.js";
import { caseStudyMissingTierTags } from "./rules/study/case-study-missing-tier-tags.js";
import { caseStudyUnreadable } from "./rules/study/case-study-unreadable.js";
import { frontmatterInvalid } from "./rules/study/frontmatter-invalid.js";
import { tierTagLikelyIncorrect } from "./rules/study/tier-tag-likely-incorrect.js";
import { phaseOutputMissing } from "./rules/transition/phase-output-missing.js";
import { phaseSkipped } from "./rules/transition/phase-skipped.js";
import { phaseTransitionNoLog } from "./rules/transition/phase-transition-no-log.js";
import { phaseTransitionNoTiming } from "./rules/transition/phase-transition-no-timing.js";
import { stateNoCaseStudyLink } from "./rules/transition/state-no-case-study-link.js";
import { jsonRecords } from "./scopes.js";
import { featureSettings } from "./settings.js";

export const checks: Checks = {
  rules: {
    "Feature states": [
      cacheHitsEmptyPostV6,
      caseStudyLinkBroken,
      cuV2Invalid,
      dependencyInvalid,
      duplicateTaskId,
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
      taskDropped,
      taskLie,
      v2FileMissing,
    ],
    "Phase changes": [
      phaseOutputMissing,
      phaseSkipped,
      phaseTransitionNoLog,
      phaseTransitionNoTiming,
      stateNoCaseStudyLink,
    ],
    Logs: [logEventsDropped, logWithoutFeature],
    "Adapters and routing": [adapterInvalid, skillPageMissing],
    "Case studies": [
      brokenPrCitation,
      caseStudyDateInvalid,
      caseStudyEmpty,
      caseStudyMissingFields,
      caseStudyMissingTierTags,
      caseStudyUnreadable,
      frontmatterInvalid,
      tierTagLikelyIncorrect,
    ],
  },
  rulesFrom: (config) => featureSettings(config).custom_rules.map(customRule),
  inventory: (project) => [
    { key: "features", noun: "feature", value: recordsOf(project).featureNames().length },
    { key: "studies", noun: "case study", plural: "case studies", value: recordsOf(project).studyPaths().length },
  ],
  jsonFiles: jsonRecords,
  folderRecords: [STATE_RECORD],
};
