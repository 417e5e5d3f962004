import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, joinPath, treePath } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { lazy } from "../../support/memo.js";
import { asList, asText, valueAt } from "../../support/values.js";
import { listed, quote } from "../../support/words.js";
import type { Client, Fault, Part, Scene } from "./client.js";
import {
  choiceFaults,
  type Cost,
  type Document,
  faultAt,
  readFrontMatter,
  readJson,
  readToml,
  shapeFaults,
  unknownKeyFaults,
} from "./documents.js";
import { filled, object, string, stringMap, strings, words } from "./fields.js";
import { type HookHabits, hooksIn, namesNone } from "./hooks.js";
import { withImports } from "./imports.js";
import { guidesCalled } from "./instructions.js";
import {
  definitionIn,
  filesIn,
  hasFrontMatter,
  isAside,
  readIn,
  straysIn,
  unreadRulesIn,
  wrongEndingsIn,
} from "./places.js";
import { BAD_SERVER, serversIn, strayServersIn } from "./servers.js";

const SETTINGS = ".gemini/settings.json";
const FATAL: Cost = { code: "SETTINGS_INVALID", loses: "session" };
const DROPPED: Cost = { code: "NEVER_LOADED" };
const TOOLS = words(
  "glob grep_search search_file_content list_directory read_file read_many_files write_file replace run_shell_command google_web_search web_fetch write_todos activate_skill ask_user get_internal_docs enter_plan_mode exit_plan_mode update_topic complete_task invoke_agent read_mcp_resource list_mcp_resources *",
);
const CLAUDES_TOOLS = words("Bash Edit MultiEdit Write Read Grep Glob WebFetch WebSearch Task");
const SOURCES = words("startup resume clear");
const AGENT_KEYS = words(
  "name description kind display_name tools mcp_servers model temperature max_turns timeout_mins",
);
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
const commandShape = lazy(() => z.object({ prompt: z.string(), description: string }));
const agentShape = lazy(() =>
  z.object({
    name: z.string().check(z.regex(/^[a-z\d_-]+$/, "must have only lower-case letters, digits, - and _")),
    description: filled,
    tools: strings,
    mcp_servers: object,
    model: string,
  }),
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

const settingsOf = (scene: Scene): Document[] => readIn(scene, SETTINGS).map((file) => readJson(file, ["comments"]));

const configuredNames = (scene: Scene): string[] =>
  settingsOf(scene)
    .flatMap(({ data }) => [valueAt(data, ["context", "fileName"])].flat())
    .flatMap((name) => treePath(asText(name) ?? "/") ?? []);

function fromSettings(scene: Scene, settings: Document): Part[] {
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
    { kind: "settings", path: settings.file.path, folder: scene.root, faults },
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

function command(scene: Scene, file: SourceFile): Part {
  const document = readToml(file);
  const name = file.path.slice(joinPath(scene.root, ".gemini/commands/").length, -".toml".length).replaceAll("/", ":");
  const faults = shapeFaults(document, [], commandShape(), DROPPED).map((fault) =>
    fault.item === "prompt" ? { ...fault, hint: "Put prompt at the top, above any [table]." } : fault,
  );
  return {
    kind: "command",
    path: file.path,
    folder: scene.root,
    name,
    description: asText(document.data.description),
    faults,
  };
}

function agentFaults({ tree, root }: Scene, file: SourceFile): Fault[] {
  const { path } = file;
  const place = { ...DROPPED, item: "place", at: lineIn(path) };
  if (folderOf(path) !== joinPath(root, ".gemini/agents"))
    return [{ ...place, reason: "it looks in no folder below .gemini/agents", hint: "Move the file up." }];
  if (tree.links().includes(path)) return [{ ...place, reason: "the file is a link", hint: "Copy the file there." }];
  const document = readFrontMatter(file);
  // An agent that runs elsewhere has other keys, and several may share a file.
  if (document.data.kind === "remote" || frontMatterOf(file)?.error?.reason.startsWith("it is a list")) return [];
  const misshapen = shapeFaults(
    document,
    [],
    agentShape(),
    hasFrontMatter(file) ? DROPPED : { ...DROPPED, atMost: "warning" },
  );
  if (document.syntaxFault) return misshapen;
  const strange = asList(document.data.tools)
    .map(String)
    .filter((tool) => !TOOLS.includes(tool) && !/^(?:mcp_[^_]|discovered_tool_|tracker_)/.test(tool));
  const cost = strange.some((tool) => CLAUDES_TOOLS.includes(tool))
    ? DROPPED
    : ({ ...DROPPED, atMost: "warning" } as const);
  return [
    ...misshapen,
    ...unknownKeyFaults(document, [], AGENT_KEYS, DROPPED),
    ...(strange.length > 0
      ? [
          faultAt(
            document,
            ["tools"],
            cost,
            `it has no tool called ${listed(strange)}`,
            "Use its own names, such as read_file.",
          ),
        ]
      : []),
  ];
}

function read(scene: Scene): Part[] {
  const importing = { hops: 5, pathIn: (word: string) => (/^[A-Za-z./]/.test(word) ? word : "/"), readsTables: true };
  const guides = withImports(scene, guidesCalled(scene, [...configuredNames(scene), "GEMINI.md"]), importing);
  return [
    ...guides,
    ...settingsOf(scene).flatMap((settings) => fromSettings(scene, settings)),
    ...filesIn(scene, [".gemini/commands"], ".toml").map((file) => command(scene, file)),
    ...filesIn(scene, [".gemini/agents"], ".md")
      .filter((file) => !isAside(file.path) && (hasFrontMatter(file) || folderOf(file.path).endsWith(".gemini/agents")))
      .map((file) => definitionIn("agent", scene, file, agentFaults(scene, file))),
    ...wrongEndingsIn(scene, [{ kind: "command", folder: ".gemini/commands", wrong: [".md"], right: ".toml" }]),
    ...unreadRulesIn(scene, ".gemini/rules", "it has no folder of rules", "Import the file in GEMINI.md."),
    ...straysIn(scene, [
      // A repository of dotfiles keeps the user's own file in .gemini.
      {
        kind: "instructions",
        paths: words("gemini.md Gemini.md .gemini/GEMINI.md"),
        right: "GEMINI.md",
        atMost: "warning",
      },
      { kind: "hook", paths: [".gemini/hooks.json"], right: SETTINGS },
      { kind: "server", paths: [".gemini/mcp.json"], right: SETTINGS },
    ]),
  ];
}

export const gemini: Client = {
  id: "gemini",
  title: "Gemini CLI",
  checkedAgainst: "0.72.0",
  // The rest of .gemini may be for Gemini Code Assist.
  signs: ["GEMINI.md", SETTINGS, ".gemini/commands", ".gemini/agents", ".gemini/skills"],
  hints: words("gemini.md Gemini.md .gemini/GEMINI.md .gemini/hooks.json .gemini/mcp.json"),
  alsoReads: [".agents/skills"],
  pages: [
    { path: "GEMINI.md", role: "guide" },
    { path: ".gemini/agents/", role: "agent" },
    { path: ".gemini/commands/", role: "command" },
  ],
  configuredPages: (scene) => configuredNames(scene).map((name) => joinPath(scene.root, name)),
  skills: {
    folders: [".agents/skills", ".gemini/skills"],
    depth: 0,
    drops: ["late front matter", "no name", "no description"],
  },
  takesFromBelow: ["instructions"],
  read,
};
