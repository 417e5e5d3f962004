import { defineRule } from "../../../../engine/rule.js";
import { groupBy } from "../../../../support/lists.js";
import { isEmpty } from "../../../../support/values.js";
import { features } from "../../scopes.js";

export const duplicateTaskId = defineRule({
  code: "DUPLICATE_TASK_ID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  summary: "No two tasks of a feature have one id.",
  details:
    "Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",
  appliesTo: features,
  check: (feature) =>
    [
      ...groupBy(
        feature.tasks.filter(({ data }) => !isEmpty(data.id)),
        ({ id }) => id,
      ).values(),
    ]
      .flatMap((same) => same.slice(1))
      .map(({ id, keyPath }) => ({
        item: id,
        at: feature.at(...keyPath, "id"),
        message: `an earlier task has the id ${id} too`,
        hint: "Give this task a new id, or remove it if it is a copy.",
      })),
});
