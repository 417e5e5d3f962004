import { defineRule, where } from "../../../engine/rule.js";
import { lineIn } from "../../../parse/source-file.js";
import { changeTasks } from "../scopes.js";

export const specNotArchived = defineRule({
  code: "SPEC_NOT_ARCHIVED",
  revision: 2,
  severity: "warning",
  layers: ["pr", "cycle"],
  offByDefault: true,
  summary: "An OpenSpec change whose tasks are all ticked is archived.",
  details:
    "Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",
  appliesTo: where(changeTasks, ({ isArchived }) => !isArchived),
  check: ({ name, path, boxes }) =>
    boxes.length > 0 && boxes.every(({ state }) => state === "ticked")
      ? [
          {
            at: lineIn(path),
            message: `every task of ${name} is ticked, but it is not archived`,
            hint: `Run openspec archive ${name}.`,
          },
        ]
      : [],
});
