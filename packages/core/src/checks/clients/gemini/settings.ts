import * as z from "zod/mini";
import { treePath } from "../../../parse/paths.js";
import { lazy } from "../../../support/memo.js";
import { asList, asText, valueAt } from "../../../support/values.js";
import { listed, quote } from "../../../support/words.js";
import type { Part, Scene } from "../client.js";
import { choiceFaults, type Document, FATAL, faultAt, readJson, settingsPart, shapeFaults } from "../documents.js";
import { string, stringMap, strings, words } from "../fields.js";
import { type HookHabits, hooksIn, namesNone } from "../hooks.js";
import { readIn } from "../places.js";
import { BAD_SERVER, serversIn, strayServersIn } from "../servers.js";
import { CLAUDES_TOOLS, TOOLS } from "./tools.js";

export const SETTINGS = ".gemini/settings.json";
const SOURCES = words("startup resume clear");
/** Nobody means so few milliseconds. */
const MAX_SECONDS = 120;

const settingsShape = lazy(() =>
  z.object({ context: z.optional(z.object({ fileName: z.optional(z.union([z.string(), z.array(z.string())])) })) }),
);
const serverShape = lazy(() =>
  z
    .looseObject({ command: string, args: strings, env: stringMap })
    .check(
      z.refine(
        (server) => words("command url httpUrl tcp").some((key) => key in server),
        "has no command, url or httpUrl",
      ),
    ),
);

const HOOKS: HookHabits = {
  events: words(
    "SessionStart SessionEnd BeforeAgent AfterAgent BeforeModel AfterModel BeforeToolSelection BeforeTool AfterTool PreCompress Notification",
  ),
  renamed: {
    PreToolUse: "BeforeTool",
    PostToolUse: "AfterTool",
    UserPromptSubmit: "BeforeAgent",
    Stop: "AfterAgent",
    PreCompact: "PreCompress",
  },
  otherKeys: words("enabled disabled notifications"),
  projectVariables: ["GEMINI_PROJECT_DIR", "GEMINI_CWD"],
  unset: ["CLAUDE_PLUGIN_ROOT"],
  handler: lazy(() => z.object({ type: z.string(), command: string })),
  whyNever: ({ event, matcher, handler: { type, timeout } }) => {
    if (type !== "command") return ["type", `it runs no hook of type ${quote(String(type))}`, "Use a command."];
    if (event === "SessionStart" && ![undefined, "*", ...SOURCES].includes(matcher))
      return [
        "matcher",
        `${quote(matcher ?? "")} is no source of a session`,
        `Write one of ${listed(SOURCES)}, or none.`,
      ];
    if (
      event.endsWith("Tool") &&
      namesNone(matcher, TOOLS, /\|/) &&
      matcher?.split("|").every((name) => CLAUDES_TOOLS.includes(name))
    )
      return [
        "matcher",
        `${quote(matcher)} names Claude Code's tools`,
        "Use its own, such as run_shell_command, write_file or replace.",
      ];
    return typeof timeout === "number" && timeout > 0 && timeout <= MAX_SECONDS
      ? [
          "timeout",
          `its timeout is in milliseconds, so the hook is ended after ${timeout} ms`,
          `Write ${timeout * 1000}.`,
        ]
      : undefined;
  },
};

export const settingsOf = (scene: Scene): Document[] =>
  readIn(scene, SETTINGS).map((file) => readJson(file, ["comments"]));

export const configuredNames = (scene: Scene): string[] =>
  settingsOf(scene)
    .flatMap(({ data }) => [valueAt(data, ["context", "fileName"])].flat())
    .flatMap((name) => treePath(asText(name) ?? "/") ?? []);

export function fromSettings(scene: Scene, settings: Document): Part[] {
  const faults = [
    ...shapeFaults(settings, [], settingsShape(), FATAL),
    ...choiceFaults(settings, [], { "general.defaultApprovalMode": "default auto_edit plan yolo" }, FATAL),
  ];
  const cost = { code: "SETTINGS_INVALID", loses: "some of it", atMost: "warning" } as const;
  for (const key of configuredNames(scene).length > 0
    ? []
    : [["contextFileName"], ["context.fileName"], ["context", "filename"]])
    if ([valueAt(settings.data, key) ?? []].flat().some((name) => name !== "GEMINI.md"))
      faults.push(
        faultAt(settings, key, cost, `it does not read ${key.at(-1) ?? ""}`, 'Write "context": { "fileName": … }.'),
      );
  const allowed = asList(valueAt(settings.data, ["mcp", "allowed"]));
  const excluded = asList(valueAt(settings.data, ["mcp", "excluded"]));
  return [
    settingsPart(scene, settings, faults),
    ...hooksIn(scene, settings, HOOKS),
    ...serversIn(scene, settings, {
      key: ["mcpServers"],
      faultsOf: (document, keyPath) =>
        excluded.includes(keyPath.at(-1)) || (allowed.length > 0 && !allowed.includes(keyPath.at(-1)))
          ? [
              {
                item: "off",
                at: document.placeOf(keyPath),
                reason: "mcp.allowed or mcp.excluded leaves it out",
                hint: "",
              },
            ]
          : shapeFaults(document, keyPath, serverShape(), BAD_SERVER),
    }),
    ...strayServersIn(scene, settings, [["mcpServers"]], "mcpServers"),
  ];
}
