import * as z from "zod/mini";
import { type Fault, parseJson } from "../../parse/json.js";
import type { KeyPath } from "../../parse/key-path.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText, isObject, type JsonObject, valueAt } from "../../support/values.js";
import { faultIn } from "./manifest.js";

const rules = z.optional(z.array(z.string()));
const handler = z
  .object({ type: z.optional(z.string()), command: z.optional(z.string()) })
  .check(
    z.refine(({ type, command }) => type !== "command" || Boolean(command), "is of type command, but has no command"),
  );
const hooks = z.record(z.string(), z.array(z.object({ hooks: z.array(handler) })));
const settingsShape = z.object({
  hooks: z.optional(hooks),
  permissions: z.optional(z.object({ allow: rules, ask: rules, deny: rules })),
});
/** A plugin's manifest may hold the events one level deeper, as a hooks file does. */
const nestedShape = z.object({ hooks: z.object({ hooks }) });

const hooksPathOf = (data: unknown): KeyPath =>
  isObject(valueAt(data, ["hooks", "hooks"])) ? ["hooks", "hooks"] : ["hooks"];

export const settingsFault = memo((file: SourceFile): Fault | undefined =>
  faultIn(file, hooksPathOf(parseJson(file).data).length > 1 ? nestedShape : settingsShape),
);

export interface Handler {
  readonly event: string;
  readonly matcher: string;
  readonly data: JsonObject;
  readonly keyPath: KeyPath;
}

export function handlersIn(events: unknown, path: KeyPath = []): Handler[] {
  return Object.entries(asObject(events)).flatMap(([event, groups]) =>
    asList(groups).flatMap((group, g) =>
      asList(asObject(group).hooks).map((data, h) => ({
        event,
        matcher: asText(asObject(group).matcher) ?? "",
        data: asObject(data),
        keyPath: [...path, event, g, "hooks", h],
      })),
    ),
  );
}

export interface Permission {
  readonly rule: string;
  readonly list: string;
  readonly keyPath: KeyPath;
}

export function permissionsIn(permissions: unknown): Permission[] {
  return ["allow", "ask", "deny"].flatMap((list) =>
    asList(asObject(permissions)[list]).flatMap((rule, n) =>
      typeof rule === "string" ? { rule, list, keyPath: ["permissions", list, n] } : [],
    ),
  );
}

/** A settings file, a hooks file, or a plugin's manifest with hooks in it. */
export interface Settings {
  readonly file: SourceFile;
  readonly events: readonly { readonly name: string; readonly keyPath: KeyPath }[];
  readonly handlers: readonly Handler[];
  readonly permissions: readonly Permission[];
}

/** Undefined when the file is not valid. */
export const settingsIn = memo((file: SourceFile): Settings | undefined => {
  if (settingsFault(file)) return undefined;
  const { data } = parseJson(file);
  const path = hooksPathOf(data);
  const events = asObject(valueAt(data, path));
  return {
    file,
    events: Object.keys(events).map((name) => ({ name, keyPath: [...path, name] })),
    handlers: handlersIn(events, path),
    permissions: permissionsIn(data?.permissions),
  };
});
