import * as z from "zod/mini";
import { type KeyPath, showPath } from "../../../../parse/key-path.js";
import type { SchemaIssue } from "../../../../parse/schema-issues.js";
import { isObject, type JsonObject, valueAt } from "../../../../support/values.js";
import { boolean, issuesIn, object, string, stringMap, strings, url } from "../../fields.js";
import { HOOK_EVENTS } from "../facts.js";
import { handlersIn } from "../settings.js";

const common = {
  timeout: z.optional(z.number().check(z.positive())),
  if: string,
  statusMessage: string,
  once: boolean,
};

const HANDLERS: ReadonlyMap<unknown, z.ZodMiniType> = new Map<unknown, z.ZodMiniType>([
  [
    "command",
    z.object({
      ...common,
      command: z.string(),
      args: strings,
      async: boolean,
      asyncRewake: boolean,
      shell: z.optional(z.enum(["bash", "powershell"])),
    }),
  ],
  ["http", z.object({ ...common, url, headers: stringMap, allowedEnvVars: strings })],
  ["mcp_tool", z.object({ ...common, server: z.string(), tool: z.string(), input: object })],
  ["prompt", z.object({ ...common, prompt: z.string(), model: string })],
  ["agent", z.object({ ...common, prompt: z.string(), model: string })],
]);

const groups = z.array(z.object({ matcher: string, hooks: z.array(z.object({ type: z.string() })) }));

/** What is wrong with the map of events at `parent`. An unknown event or type may be newer than pmf, and is left to the warnings. */
export function hookIssues(data: unknown, parent: KeyPath): SchemaIssue[] {
  const events = valueAt(data, parent);
  if (!isObject(events)) return issuesIn(data, parent, object);
  if (isObject(events.hooks))
    return [
      {
        path: [...parent, "hooks"],
        message: `${showPath(parent)} has a second hooks key inside it, so none of its hooks runs`,
      },
    ];
  return [
    ...Object.entries(events).flatMap(([event, value]) =>
      HOOK_EVENTS.includes(event) || Array.isArray(value) ? issuesIn(data, [...parent, event], groups) : [],
    ),
    ...handlersIn(events, parent).flatMap((handler) =>
      issuesIn(data, handler.keyPath, HANDLERS.get(handler.data.type) ?? z.unknown()),
    ),
  ];
}

const hooksFile = z.object({
  modules: z.optional(z.array(z.string()).check(z.maxLength(1, "may name only one module"))),
});

/** What is wrong with a plugin's hooks file, apart from its events. */
export function hooksFileIssues(data: JsonObject): SchemaIssue[] {
  const stray = Object.keys(data).find((key) => HOOK_EVENTS.includes(key));
  if (stray !== undefined)
    return [{ path: [stray], message: `${stray} is at the top of the file, but must be inside a hooks key` }];
  if (data.hooks === undefined && data.modules === undefined)
    return [{ path: [], message: "the file has neither hooks nor modules" }];
  return issuesIn(data, [], hooksFile);
}
