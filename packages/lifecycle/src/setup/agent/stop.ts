import { plain } from "@pmf/core/report/escape";
import type { RunOptions } from "@pmf/core/run/options";
import { Repository } from "@pmf/core/run/repository";
import type { JsonObject } from "@pmf/core/support/values";
import { clip, count } from "@pmf/core/support/words";
import type { HookEvent } from "./event.js";
import { errorsBetween } from "./own-errors.js";
import { stateOf, Turn } from "./turn.js";

const MAX_ROUNDS = 3;
const MAX_SHOWN = 20;
/** The tasks in the background that edit files. A shell or a monitor may run all day. */
const AGENT_TASKS = ["subagent", "teammate", "workflow"];

interface Verdict {
  readonly errors: readonly string[];
  readonly round: number;
  readonly isGivenUp: boolean;
}

async function judge(options: RunOptions, event: HookEvent, turn: Turn, root: string): Promise<Verdict> {
  const repository = Repository.at(root);
  const now = stateOf(repository);
  const { start, rounds } = turn.progressIn(repository, now);
  const errors = await errorsBetween({ ...options, repository }, start, now);
  const round = (event.stop_hook_active ? rounds : 0) + 1;
  // Rounds that cannot be counted might never end.
  const goesOn = errors.length > 0 && round <= MAX_ROUNDS && turn.note(root, { start, rounds: round, isVisited: true });
  // What the agent may stop with is not held against it again.
  if (!goesOn) turn.note(root, { start: now, rounds: 0, isVisited: true });
  const place = root === turn.here ? "" : `In ${root}: `;
  return { errors: errors.map((line) => place + line), round, isGivenUp: !goesOn };
}

/** A subagent that shares its folder answers for nothing there, since others are halfway through their edits. */
function rootsToJudge(event: HookEvent, turn: Turn): string[] {
  const isSubagent = event.hook_event_name === "SubagentStop";
  if (isSubagent) return event.agent_id && turn.here.includes(event.agent_id) ? [turn.here] : [];
  const isWaiting = event.background_tasks.some(
    ({ type, status }) => AGENT_TASKS.includes(type) && ["running", "pending"].includes(status ?? "running"),
  );
  turn.mark(isWaiting);
  return isWaiting ? [] : turn.workedIn();
}

/** Sends the agent back to the errors of its own turn. `runnable` makes the commands in a text ones that its shell finds. */
export async function atStop(
  options: RunOptions,
  event: HookEvent,
  runnable: (text: string) => string,
): Promise<JsonObject | undefined> {
  if (event.permission_mode === "plan") return undefined;
  const turn = new Turn(options.repository, event);
  const verdicts: Verdict[] = [];
  for (const root of rootsToJudge(event, turn)) verdicts.push(await judge(options, event, turn, root));

  const listOf = (errors: readonly string[]): string[] => [
    ...errors.slice(0, MAX_SHOWN).map((line) => runnable(plain(clip(line, 800)))),
    ...(errors.length > MAX_SHOWN ? [`And ${errors.length - MAX_SHOWN} more.`] : []),
  ];
  const left = verdicts.flatMap(({ errors, isGivenUp }) => (isGivenUp ? errors : []));
  const systemMessage = [`pmf: ${count(left.length, "new error")} left unmended.`, ...listOf(left)].join("\n");
  const forUser = left.length > 0 ? { systemMessage } : undefined;
  const open = verdicts.filter(({ isGivenUp }) => !isGivenUp);
  if (open.length === 0) return forUser;

  const errors = open.flatMap((verdict) => verdict.errors);
  const round = Math.max(...open.map((verdict) => verdict.round));
  const reason = [
    `pmf found ${count(errors.length, "new error")} in what you have changed, committed or not. Mend what is listed, then stop (round ${round} of ${MAX_ROUNDS}):`,
    ...listOf(errors),
  ].join("\n");
  // A block is shown to the user as a hook's problem. A client that is too old for the quiet form sends no prompt_id.
  return event.prompt_id
    ? { ...forUser, hookSpecificOutput: { hookEventName: event.hook_event_name, additionalContext: reason } }
    : { ...forUser, decision: "block", reason };
}
