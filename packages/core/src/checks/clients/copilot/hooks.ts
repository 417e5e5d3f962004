import * as z from "zod/mini";
import { lazy } from "../../../support/memo.js";
import { asObject } from "../../../support/values.js";
import type { Part, Scene } from "../client.js";
import { type Document, faultAt, settingsPart, shapeFaults, syntaxFaults, WHOLE_FILE } from "../documents.js";
import { filled, keysOf, stringMap, words } from "../fields.js";
import { type HookHabits, hooksIn } from "../hooks.js";

const COMMAND_KEYS = words("bash command linux exec powershell windows osx");

export const HOOKS: HookHabits = {
  events: words(
    "sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse preMcpToolCall postToolUse postToolUseFailure agentStop subagentStart subagentStop errorOccurred preCompact permissionRequest notification SessionStart SessionEnd UserPromptSubmit PreToolUse PreMcpToolCall PostToolUse PostToolUseFailure Stop PreCompact SubagentStart SubagentStop PermissionRequest ErrorOccurred Notification",
  ),
  renamed: {
    stop: "agentStop",
    userPromptSubmit: "userPromptSubmitted",
    AgentStop: "Stop",
    UserPromptSubmitted: "UserPromptSubmit",
  },
  takesBareHandlers: true,
  commandKeys: COMMAND_KEYS,
  ignoresMode: true,
  handler: lazy(() =>
    z
      .looseObject({ ...keysOf("timeout timeoutSec", z.number()), ...keysOf("bash command", filled), env: stringMap })
      .check(
        z.refine(
          (handler) =>
            (handler.type ?? "command") !== "command" || COMMAND_KEYS.some((key) => handler[key] !== undefined),
          "has no command under bash or command",
        ),
      ),
  ),
};
const hooksShape = lazy(() =>
  z.object({
    version: z.optional(z.number()),
    hooks: z.optional(z.object(keysOf(HOOKS.events.join(" "), z.array(z.unknown())))),
  }),
);

export function fromHooksFile(scene: Scene, document: Document): Part[] {
  const faults = shapeFaults(document, [], hooksShape(), WHOLE_FILE);
  if (typeof document.data.version === "number" && document.data.version !== 1)
    faults.push(faultAt(document, ["version"], { ...WHOLE_FILE, atMost: "warning" }, "version must be 1", "Write 1."));
  return [settingsPart(scene, document, faults), ...hooksIn(scene, document, HOOKS)];
}

/** In a file of settings one hook that it refuses costs all, and it refuses some that Claude Code runs. */
export function fromSettingsFile(scene: Scene, document: Document): Part[] {
  const { text } = document.file;
  const hasEmptyMatcher = words("PreToolUse PostToolUse Notification PreCompact SubagentStart PermissionRequest").some(
    (event) => [asObject(document.data.hooks)[event]].flat().some((group) => asObject(group).matcher === ""),
  );
  const reason = "it refuses an empty matcher on some events, and a hook of type prompt or agent";
  const isRefused = hasEmptyMatcher || /"type": *"(?:prompt|agent)"/.test(text);
  const faults = isRefused
    ? [faultAt(document, ["hooks"], WHOLE_FILE, reason, "Leave those out.")]
    : syntaxFaults(document, WHOLE_FILE);
  return [settingsPart(scene, document, faults), ...hooksIn(scene, document, HOOKS)];
}
