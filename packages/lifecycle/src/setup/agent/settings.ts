import { handlersIn } from "@pmf/core/checks/clients/claude/settings";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes, JsonDocument } from "@pmf/core/parse/json-document";
import { readStored } from "@pmf/core/parse/stored";
import { asList, asObject, asText, isEmpty, valueAt } from "@pmf/core/support/values";
import * as z from "zod/mini";
import type { RecordStore } from "../../records/record-store.js";

export const SETTINGS = ".claude/settings.json";

// The file is committed, so the command names no machine's paths. A desktop client may have no node on its PATH.
const RUN =
  'cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }';
const QUIET = `${RUN} || true`;
const TELLING = `${RUN} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`;
/** The commands that pmf writes or once wrote. Any other call of pmf is the team's own, and stays as it is. */
const WRITTEN_BY_PMF: readonly unknown[] = [
  QUIET,
  TELLING,
  'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true',
];

function wantedHooks({ config }: RecordStore): Record<string, { matcher?: string; fields: Record<string, string> }> {
  const inCache = `Read(/${featureSettings(config).paths.cache}/**)`;
  return {
    SessionStart: { fields: { command: TELLING } },
    UserPromptSubmit: { fields: { command: QUIET } },
    PostToolUse: { matcher: "Read", fields: { command: QUIET, if: inCache } },
    SubagentStop: { fields: { command: QUIET } },
    Stop: { fields: { command: TELLING } },
  };
}

const settingsSchema = z.object({ hooks: z.optional(z.record(z.string(), z.array(z.unknown()))) });
const isOurs = (handler: unknown): boolean => /\bpmf"? agent-hook\b/.test(asText(asObject(handler).command) ?? "");
const handlersOf = (group: unknown): readonly unknown[] => asList(asObject(group).hooks);

/** The settings with today's hooks of pmf, and every other byte as it was. */
export function withAgentHooks(store: RecordStore): Buffer {
  const file = store.read(SETTINGS);
  const { hooks } = file ? readStored(file, settingsSchema) : {};
  const document = new JsonDocument(file?.bytes ?? jsonBytes({}));
  for (const [event, { matcher, fields }] of Object.entries(wantedHooks(store))) {
    const ours = handlersIn(hooks, ["hooks"]).filter((handler) => handler.event === event && isOurs(handler.data));
    if (ours.length === 0)
      document.add(["hooks", event], { matcher, hooks: [{ type: "command", ...fields, timeout: 60 }] });
    for (const { keyPath, data } of ours.filter((handler) => WRITTEN_BY_PMF.includes(handler.data.command)))
      for (const [key, value] of Object.entries(fields))
        if (data[key] !== value) document.set([...keyPath, key], value);
  }
  return document.bytes;
}

/** The settings with today's hooks, where they have an earlier release's. */
export function withRenewedAgentHooks(store: RecordStore): Buffer | undefined {
  const file = store.read(SETTINGS);
  const isReadable = file !== undefined && settingsSchema.safeParse(parseJson(file).data).success;
  const renewed = isReadable && withoutAgentHooks(store) ? withAgentHooks(store) : undefined;
  return file && renewed?.equals(file.bytes) ? undefined : renewed;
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
