import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes, JsonDocument } from "@pmf/core/parse/json-document";
import { readStored } from "@pmf/core/parse/stored";
import { asList, asObject, asText, isEmpty, valueAt } from "@pmf/core/support/values";
import * as z from "zod/mini";
import type { RecordStore } from "../record-store.js";

export const SETTINGS = ".claude/settings.json";

// The file is committed, so the command names no machine's paths. Where there is no pmf, it does nothing.
const COMMAND =
  'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true';
const EVENTS = { SessionStart: undefined, PostToolUse: "Read", Stop: undefined };

const settingsSchema = z.object({ hooks: z.optional(z.record(z.string(), z.array(z.unknown()))) });
const isOurs = (handler: unknown): boolean => /\bpmf"? agent-hook\b/.test(asText(asObject(handler).command) ?? "");
const handlersOf = (group: unknown): readonly unknown[] => asList(asObject(group).hooks);

/** The settings with pmf's three hooks, and every other byte as it was. */
export function withAgentHooks(store: RecordStore): Buffer {
  const file = store.read(SETTINGS);
  const { hooks = {} } = file ? readStored(file, settingsSchema) : {};
  const document = new JsonDocument(file?.bytes ?? jsonBytes({}));
  for (const [event, matcher] of Object.entries(EVENTS))
    if (!hooks[event]?.flatMap(handlersOf).some(isOurs))
      document.add(["hooks", event], { matcher, hooks: [{ type: "command", command: COMMAND, timeout: 60 }] });
  return document.bytes;
}

/** The settings without them. Undefined when they have none. */
export function withoutAgentHooks(store: RecordStore): Buffer | undefined {
  const file = store.read(SETTINGS);
  const data = file && parseJson(file).data;
  if (!file || !data) return undefined;
  const document = new JsonDocument(file.bytes);
  const left = Object.entries(asObject(data.hooks)).filter(([event]) => {
    const groups = asList(valueAt(data, ["hooks", event]));
    const isAllOurs = (group: unknown): boolean => handlersOf(group).length > 0 && handlersOf(group).every(isOurs);
    for (const [n, group] of [...groups.entries()].reverse())
      if (isAllOurs(group)) document.remove(["hooks", event, n]);
      else
        for (const [m, handler] of [...handlersOf(group).entries()].reverse())
          if (isOurs(handler)) document.remove(["hooks", event, n, "hooks", m]);
    const isEmptied = groups.length > 0 && groups.every(isAllOurs);
    if (isEmptied) document.remove(["hooks", event]);
    return !isEmptied;
  });
  if (left.length === 0 && !isEmpty(data.hooks)) document.remove(["hooks"]);
  return document.bytes.equals(file.bytes) ? undefined : document.bytes;
}
