import * as z from "zod/mini";

/** What Claude Code sends a hook, as far as pmf reads it. */
export const eventSchema = z.object({
  hook_event_name: z.string(),
  session_id: z._default(z.string(), ""),
  prompt_id: z.nullish(z.string()),
  agent_id: z.nullish(z.string()),
  transcript_path: z.nullish(z.string()),
  cwd: z._default(z.string(), "."),
  source: z.nullish(z.string()),
  permission_mode: z.nullish(z.string()),
  stop_hook_active: z.nullish(z.boolean()),
  background_tasks: z.catch(z.array(z.object({ type: z.string(), status: z.nullish(z.string()) })), []),
  tool_name: z.optional(z.string()),
  tool_input: z.optional(z.object({ file_path: z.optional(z.string()) })),
});

export type HookEvent = z.output<typeof eventSchema>;
