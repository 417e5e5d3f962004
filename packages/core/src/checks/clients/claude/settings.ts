import * as z from "zod/mini";
import { type Fault, parseJson } from "../../../parse/json.js";
import type { KeyPath } from "../../../parse/key-path.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";
import { asList, asObject, asText, type JsonObject } from "../../../support/values.js";
import { faultIn } from "../../packs/manifest.js";

const rules = z.optional(z.array(z.string()));
/** What every rule about settings relies on. SETTINGS_INVALID holds the rest. */
const readableShape = z.object({
  hooks: z.optional(z.object({})),
  permissions: z.optional(z.object({ allow: rules, ask: rules, deny: rules })),
});

export const settingsFault = memo((file: SourceFile): Fault | undefined => faultIn(file, readableShape));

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

/** A settings file or a hooks file. */
export interface ClaudeSettings {
  readonly file: SourceFile;
  readonly handlers: readonly Handler[];
  readonly permissions: readonly Permission[];
}

/** Undefined when the file is not valid. */
export const settingsIn = memo((file: SourceFile): ClaudeSettings | undefined => {
  const { data } = parseJson(file);
  return settingsFault(file)
    ? undefined
    : { file, handlers: handlersIn(data?.hooks, ["hooks"]), permissions: permissionsIn(data?.permissions) };
});
