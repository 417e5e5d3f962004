import type { Task } from "./feature.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));
const DONE = words("done complete completed");
const SETTLED = words("done complete completed deferred skipped not_needed cancelled canceled");
const OPEN = words(
  "pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft",
);
/** After a settled word, these take it back, as in done_partially. */
const DOUBT = /_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/;

export function isDone({ status }: Pick<Task, "status">): boolean {
  return DONE.has(status);
}

/** A settled word may be followed by a remark, as in complete_preexisting or deferred_to_v2. */
export function isSettled({ status }: Task): boolean {
  return [...SETTLED].some(
    (word) => status === word || (status.startsWith(`${word}_`) && !DOUBT.test(status.slice(word.length))),
  );
}

/** Settled, but not by doing it. */
export function isLeftUndone(task: Task): boolean {
  return isSettled(task) && ![...DONE].some((word) => task.status.startsWith(word));
}

export function isOpen({ status }: Task): boolean {
  return OPEN.has(status) || status.includes("blocked");
}
