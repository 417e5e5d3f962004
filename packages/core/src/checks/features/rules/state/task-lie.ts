import { defineRule } from "../../../../engine/rule.js";
import { finishedFeatures } from "../../scopes.js";
import { isOpen, isSettled } from "../../task-status.js";

export const taskLie = defineRule({
  code: "TASK_LIE",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "INCONSISTENT",
  summary: "A finished feature has no open task.",
  revision: 2,
  details:
    'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',
  appliesTo: finishedFeatures,
  check: (feature) =>
    feature.tasks
      .filter((task) => !isSettled(task))
      .map((task) => ({
        item: task.id,
        severity: isOpen(task) ? undefined : "warning",
        at: feature.at(...task.keyPath, "status"),
        message: `task ${task.id} ${task.status ? `is ${task.status}` : "has no status"}, but the feature is complete`,
        hint: isOpen(task)
          ? "Finish or defer the task, or reopen the feature."
          : "If no work is left, set its status to done, deferred, skipped, not_needed or cancelled.",
      })),
});
