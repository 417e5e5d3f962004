import { defineRule, where } from "../../../engine/rule.js";
import { count } from "../../../support/words.js";
import { isDone, showId } from "../backlog.js";
import { boxesIn, showBox } from "../boxes.js";
import { backlogTasks } from "../scopes.js";

export const backlogCriterionOpen = defineRule({
  code: "BACKLOG_CRITERION_OPEN",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "A Backlog.md task that is done has its acceptance criteria ticked.",
  details:
    "Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",
  appliesTo: where(backlogTasks, isDone),
  check: (task) => {
    const open = /\[ *\]/.test(task.file.text)
      ? boxesIn(task.file).filter(({ state, isCriterion }) => state === "open" && isCriterion)
      : [];
    const [first] = open;
    if (!first) return [];
    return [
      {
        at: task.file.at(first.offset),
        message: `${showId(task)} is ${task.status}, but has ${count(open.length, "open criterion", "open criteria")}${open.length > 1 ? ", such as" : ":"} ${showBox(first)}`,
        hint: "Tick what is met, mark the rest as deferred, or reopen the task.",
      },
    ];
  },
});
