import { defineRule } from "../../../engine/rule.js";
import { groupBy } from "../../../support/lists.js";
import { boxesIn } from "../boxes.js";
import { taskLists } from "../scopes.js";

export const specTaskNumberTwice = defineRule({
  code: "SPEC_TASK_NUMBER_TWICE",
  revision: 3,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "No two tasks of an OpenSpec change have one number.",
  details: "Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",
  appliesTo: taskLists,
  check: ({ file }) =>
    [
      ...groupBy(
        boxesIn(file).filter(({ number }) => number.includes(".")),
        ({ number }) => number,
      ),
    ].flatMap(([number, [first, second]]) =>
      first && second
        ? {
            item: number,
            at: file.at(second.offset),
            message: `the task on line ${file.lineAt(first.offset)} has the number ${number} too`,
            hint: "Give each task its own number.",
          }
        : [],
    ),
});
