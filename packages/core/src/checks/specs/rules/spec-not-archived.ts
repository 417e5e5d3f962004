import { defineRule, where } from "../../../engine/rule.js";
import { boxesIn } from "../boxes.js";
import { taskLists } from "../scopes.js";

export const specNotArchived = defineRule({
  code: "SPEC_NOT_ARCHIVED",
  severity: "warning",
  layers: ["pr", "cycle"],
  offByDefault: true,
  summary: "An OpenSpec change whose tasks are all ticked is archived.",
  details:
    "Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",
  appliesTo: where(taskLists, ({ change }) => !change.isArchived),
  check: ({ file, change: { name } }) =>
    boxesIn(file).length > 0 && boxesIn(file).every(({ state }) => state === "ticked")
      ? [
          {
            at: file.at(0),
            message: `every task of ${name} is ticked, but it is not archived`,
            hint: `Run openspec archive ${name}.`,
          },
        ]
      : [],
});
