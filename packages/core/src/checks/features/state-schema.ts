import * as z from "zod/mini";
import { described } from "../../parse/schema-issues.js";

const text = z.nullish(z.string());
const number = z.nullish(z.number());
const list = z.nullish(z.array(z.unknown()));
const studyLink = z.nullish(z.union([z.string(), z.object({ case_study_path: text })]));
const task = z.object({ id: z.nullish(z.union([z.string(), z.number()])), status: text });

/** The entry of a known phase under `phases`. Other keys there may hold anything. */
export const phaseEntrySchema = z.nullish(z.object({ status: text }));

/** The types of a state's known fields. Each may be absent or null, and unknown fields are kept. */
export const stateSchema = z.object({
  name: described("The feature's folder name.", text),
  feature: described("Another spelling of name.", text),
  feature_name: described("Another spelling of name.", text),
  work_type: described("feature, enhancement, fix, chore, refactor or framework.", text),
  current_phase: described(
    "research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",
    text,
  ),
  created: described("When the work began, in ISO 8601.", text),
  created_at: described("Another spelling of created.", text),
  phases: described("One entry for each phase that was entered, with its status and times.", z.nullish(z.object({}))),
  tasks: z.nullish(z.union([z.array(task), z.object({ task_list: z.nullish(z.array(task)) })])),
  timing: z.nullish(z.object({ total_wall_time_minutes: number, phases: z.nullish(z.object({})) })),
  complexity: described("What the complexity units are computed from.", z.nullish(z.object({ factors_applied: list }))),
  cache_hits: described("One entry for each cache hit or miss.", list),
  cache_hits_exempt_reason: described("Why the feature finished without a cache entry.", text),
  case_study: described("The path of the feature's case study.", studyLink),
  parent_case_study: described("The path of a study that covers this feature too.", studyLink),
  paused: described("true, or an object with paused_at and paused_reason.", z.optional(z.unknown())),
  reviews: described("What pmf review has recorded after the launch.", z.optional(z.unknown())),
  case_study_path: studyLink,
  case_study_link: studyLink,
  case_study_type: described(
    "no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",
    text,
  ),
  v2_file_path: described("The file that a refactor produced.", text),
  partial_ship: described("True while only a part has shipped.", z.nullish(z.boolean())),
  pr_repo: described("The repository of phases.merge.pr_number, when that is not this one.", text),
});
