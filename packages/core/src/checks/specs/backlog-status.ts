import { folderOf, nameOf } from "../../parse/paths.js";
import type { BacklogTask } from "./backlog.js";

const FINISHED = /^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i;
const GIVEN_UP =
  /won['’]?t|will not|not (?:planned|needed|doing)|cancel|abandon|reject|declin|discard|duplicate|invalid|obsolete|deprecat|drop|supersed|archiv|skip|out of scope|descop|withdr|remov|delet|trash/i;
const SET_ASIDE =
  /block|fail|hold|defer|icebox|park|paus|postpon|shelv|suspend|stale|someday|maybe|later|future|frozen/i;
/** A column that was added to a board lands after Done, though its tasks are not finished. */
const UNDER_WAY =
  /to.?do|backlog|draft|idea|inbox|triage|\b(?:not|new|open|next|ready|review|test|qa|bugs?|wip|active)\b|reopen|plan|progress|need|wait|ing\b/i;

/** A status with a usual name for it is done. So is one after that, or else the last, unless its name says otherwise. */
export function isDone({ status, backlog: { statuses } }: BacklogTask): boolean {
  if (FINISHED.test(status))
    return !/closed/i.test(status) || !statuses.some((other) => FINISHED.test(other) && !/closed/i.test(other));
  const stages = statuses.filter((one) => !GIVEN_UP.test(one) && !SET_ASIDE.test(one));
  const done = stages.findIndex((one) => FINISHED.test(one));
  const final = done < 0 ? stages.slice(-1) : stages.slice(done).filter((one) => !UNDER_WAY.test(one));
  return final.some((one) => one.toLowerCase() === status.toLowerCase());
}

export const hasEnded = (task: BacklogTask): boolean =>
  isDone(task) ||
  FINISHED.test(task.status) ||
  nameOf(folderOf(task.path)) === "completed" ||
  GIVEN_UP.test(task.status);
