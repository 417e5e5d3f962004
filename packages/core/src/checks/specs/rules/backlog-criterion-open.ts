import { defineRule, where } from "../../../engine/rule.js";
import { count } from "../../../support/words.js";
import { criteriaIn } from "../backlog-criteria.js";
import { isDone } from "../backlog-status.js";
import { showId } from "../backlog.js";
import { showBox } from "../boxes.js";
import { backlogTasks } from "../scopes.js";

const HINT = "Tick what is met, mark the rest as deferred, or reopen the task.";

export const backlogCriterionOpen = defineRule({
  code: "BACKLOG_CRITERION_OPEN",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "A Backlog.md task that is done has its acceptance criteria ticked.",
  details:
    "The criteria are the boxes between `AC:BEGIN` and `AC:END`, or else under Acceptance Criteria. One that is struck through or marked deferred or optional is not open. It is a warning when Backlog.md shows none of the open boxes as a criterion, as with a nested one. Done is a status with such a name, one after it such as Released, or else the last of `statuses`; never one like Wontfix or Blocked.",
  appliesTo: where(backlogTasks, isDone),
  check: (task) => {
    const boxes = /\[ *\]/.test(task.file.text) ? criteriaIn(task.file).filter(({ state }) => state === "open") : [];
    const counted = boxes.filter(({ isCounted }) => isCounted);
    const open = counted.length > 0 ? counted : boxes;
    const [first] = open;
    if (!first) return [];
    return [
      {
        severity: first.isCounted ? undefined : "warning",
        at: task.file.at(first.offset),
        message: `${showId(task)} is ${task.status}, but has ${count(open.length, "open criterion", "open criteria")}${open.length > 1 ? ", such as" : ":"} ${showBox(first)}`,
        hint: first.isCounted
          ? HINT
          : `${HINT} Backlog.md shows only the lines that start with "- [ ]" in the task's own "## Acceptance Criteria".`,
      },
    ];
  },
});
