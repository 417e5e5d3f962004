import { defineRule } from "../../../../engine/rule.js";
import { isOpen } from "../../feature.js";
import { finishedFeatures } from "../../scopes.js";

export const taskLie = defineRule({
  code: "TASK_LIE",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "INCONSISTENT",
  summary: "A finished feature has no open task.",
  details:
    'Fires for each task that is pending, in_progress, open, queued, todo or not_started, or has "blocked" in its status. Deferred, skipped and not_needed are fine.',
  appliesTo: finishedFeatures,
  check: (feature) =>
    feature.tasks.filter(isOpen).map((task) => ({
      item: task.id,
      at: feature.at(...task.keyPath, "status"),
      message: `task ${task.id} is ${task.status}, but the feature is complete`,
      hint: "Finish or defer the task, or reopen the feature.",
    })),
});
