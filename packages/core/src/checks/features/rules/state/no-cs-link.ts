import { defineRule, type Problem } from "../../../../engine/rule.js";
import type { Feature } from "../../feature.js";
import { finishedFeatures } from "../../scopes.js";

export function missingStudyLink(feature: Feature): Problem[] {
  if (!feature.lacksStudy) return [];
  const hint = 'Set case_study to the study\'s path, or case_study_type to "no_case_study_required".';
  return [{ at: feature.phasePlace, message: "the feature is complete, but links no case study", hint }];
}

export const noCsLink = defineRule({
  code: "NO_CS_LINK",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "MISSING",
  summary: "A finished feature links a case study, or says why it needs none.",
  details:
    "A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",
  appliesTo: finishedFeatures,
  check: missingStudyLink,
});
