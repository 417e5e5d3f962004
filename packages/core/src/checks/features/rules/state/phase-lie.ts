import { defineRule, where } from "../../../../engine/rule.js";
import { groupBy } from "../../../../support/lists.js";
import { finishedFeatures } from "../../scopes.js";
import { SETTLED_STATUSES } from "../../vocabulary.js";

export const phaseLie = defineRule({
  code: "PHASE_LIE",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "INCONSISTENT",
  summary: "A finished feature has no unfinished phase.",
  details:
    "Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",
  appliesTo: where(finishedFeatures, (feature) => !feature.isBackfilled),
  check: (feature) => {
    const stated = feature.phases.filter(({ status }) => status !== undefined);
    return [...groupBy(stated, ({ phase }) => phase).values()]
      .filter((spellings) => !spellings.some(({ status = "" }) => SETTLED_STATUSES.has(status)))
      .flatMap((spellings) => spellings.slice(0, 1))
      .map(({ phase, key, status = "" }) => ({
        item: phase,
        at: feature.at("phases", key, "status"),
        message: `phase ${key} is ${status}, but the feature is complete`,
        hint: "Mark the phase complete or skipped, or reopen the feature.",
      }));
  },
});
