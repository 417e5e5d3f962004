import * as z from "zod/mini";
import { lazy } from "../../../support/memo.js";
import { listed, quote } from "../../../support/words.js";
import type { Part, Scene } from "../client.js";
import { type Document, settingsPart, shapeFaults, unknownKeyFaults, WHOLE_FILE } from "../documents.js";
import { keysOf, string, words } from "../fields.js";
import { type HookHabits, hooksIn, namesNone } from "../hooks.js";

const SOURCES = words("startup resume clear compact fork");

export const HOOKS: HookHabits = {
  events: words(
    "PreToolUse PermissionRequest PostToolUse PreCompact PostCompact SessionStart SessionEnd UserPromptSubmit SubagentStart SubagentStop Stop Interrupt PreModelRequest PostModelRequest",
  ),
  otherKeys: ["state"],
  unset: words("CLAUDE_PROJECT_DIR CLAUDE_PLUGIN_ROOT CODEX_PROJECT_DIR"),
  handler: () => z.unknown(),
  whyNever: ({ event, matcher, handler: { type } }) => {
    if (type === "prompt" || type === "agent") return ["type", `it runs no hook of type ${type}`, "Use a command."];
    return event === "SessionStart" && namesNone(matcher, SOURCES, /\|/)
      ? ["matcher", `no session starts by ${quote(matcher ?? "")}`, `Use ${listed(SOURCES)}, with | between them.`]
      : undefined;
  },
};
export const hooksShape = lazy(() => {
  const handler = z
    .object({ type: z.string(), command: string, timeout: z.optional(z.int()) })
    .check(z.refine(({ type, command }) => type !== "command" || command !== undefined, "has no command"));
  const groups = z.array(z.object({ matcher: z.nullish(z.string()), hooks: z.optional(z.array(handler)) }));
  return z.object({ hooks: z.optional(z.object(keysOf(HOOKS.events.join(" "), groups))) });
});

export function fromHooksFile(scene: Scene, document: Document): Part[] {
  const faults = [
    ...shapeFaults(document, [], hooksShape(), WHOLE_FILE),
    ...unknownKeyFaults(document, [], ["description", "hooks", ...HOOKS.events], WHOLE_FILE),
  ];
  const isMisshapen = faults.some(({ atMost }) => atMost === undefined);
  return [settingsPart(scene, document, faults), ...(isMisshapen ? [] : hooksIn(scene, document, HOOKS))];
}
