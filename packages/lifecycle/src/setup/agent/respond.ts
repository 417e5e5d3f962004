import { plain } from "@pmf/core/report/escape";
import type { RunOptions } from "@pmf/core/run/options";
import { describeFailure } from "@pmf/core/support/errors";
import { isExecutable, programFile, shellQuote } from "@pmf/core/support/programs";
import type { JsonObject } from "@pmf/core/support/values";
import type { Installation } from "../hook/script.js";
import { eventSchema, type HookEvent } from "./event.js";
import { Turn } from "./turn.js";

/** The agent's shell may have no pmf, as where only node_modules has it. */
function withRunnableCommands(text: string, { node, script }: Installation): string {
  if (isExecutable(programFile("pmf"))) return text;
  return text.replace(/\bpmf (?=[a-z])/g, () => `${shellQuote(node)} ${shellQuote(script)} `);
}

async function answer(
  options: RunOptions,
  event: HookEvent,
  installation: Installation,
): Promise<JsonObject | undefined> {
  const runnable = (text: string): string => withRunnableCommands(text, installation);
  switch (event.hook_event_name) {
    case "SessionStart": {
      const turn = new Turn(options.repository, event);
      // A compaction goes on with the same work.
      if (event.source !== "compact" || !turn.hasBegun) turn.begin();
      turn.forgetOldSessions();
      return (await import("./lifecycle-hooks.js")).briefing(options, runnable);
    }
    case "UserPromptSubmit": {
      const turn = new Turn(options.repository, event);
      if (!turn.isPaused) turn.begin();
      return undefined;
    }
    case "PostToolUse":
      return (await import("./lifecycle-hooks.js")).recordCacheRead(options, event);
    case "Stop":
    case "SubagentStop":
      return (await import("./stop.js")).atStop(options, event, runnable);
    default:
      return undefined;
  }
}

/** The answer to one hook event of Claude Code, if there is anything to say. A failure of pmf's own blocks nothing. */
export async function respondTo(
  input: string,
  options: () => RunOptions,
  installation: Installation,
): Promise<JsonObject | undefined> {
  try {
    const event = eventSchema.safeParse(JSON.parse(input)).data;
    if (!event) return { systemMessage: "pmf does not understand this event of Claude Code, so it checked nothing." };
    return await answer(options(), event, installation);
  } catch (error) {
    // The client shows nobody the standard error of a hook that succeeds.
    return { systemMessage: plain(`pmf cannot check the agent's changes: ${describeFailure(error)}`) };
  }
}
