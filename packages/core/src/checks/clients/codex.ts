import * as z from "zod/mini";
import { folderOf, isInside, joinPath, nameOf, treePath } from "../../parse/paths.js";
import { lazy } from "../../support/memo.js";
import { asList, asNumber, asObject, asText, isEmpty, type JsonObject, valueAt } from "../../support/values.js";
import { listed, quote } from "../../support/words.js";
import { isIgnored } from "../../tree/ignored.js";
import { type Client, type Fault, isDropped, type Part, type Scene, withFaults } from "./client.js";
import {
  choiceFaults,
  type Cost,
  type Document,
  faultAt,
  readJson,
  readToml,
  shapeFaults,
  unknownKeyFaults,
} from "./documents.js";
import { filled, keysOf, string, stringMap, strings, words } from "./fields.js";
import { type HookHabits, hooksIn, namesNone } from "./hooks.js";
import { withImports } from "./imports.js";
import { cutAt, firstGuidesCalled } from "./instructions.js";
import { filesIn, hasFrontMatter, readIn, straysIn, unreadRulesIn, wrongEndingsIn, within } from "./places.js";
import { BAD_SERVER, isServer, serversIn, strayServersIn } from "./servers.js";

const CONFIG = ".codex/config.toml";
const USUAL_CAP = 32_768;
const FATAL: Cost = { code: "SETTINGS_INVALID", loses: "session" };
const TOP_KEYS = words(
  "model approval_policy sandbox_mode developer_instructions model_instructions_file project_doc_max_bytes project_doc_fallback_filenames",
);
const SOURCES = words("startup resume clear compact fork");

const configShape = lazy(() =>
  z.object({
    ...keysOf(
      "model review_model model_reasoning_effort sandbox_mode web_search model_verbosity personality developer_instructions model_instructions_file",
      z.string(),
    ),
    ...keysOf(
      "project_doc_max_bytes model_context_window model_auto_compact_token_limit tool_output_token_limit",
      z.int(),
    ),
    ...keysOf("project_doc_fallback_filenames project_root_markers", z.array(z.string())),
    ...keysOf(
      "agents history hooks mcp_servers permissions sandbox_workspace_write shell_environment_policy skills tools tui",
      z.object({}),
    ),
    features: z.optional(z.record(z.string(), z.union([z.boolean(), z.object({})]))),
  }),
);
const CHOICES = {
  approval_policy: "on-request never on-failure",
  sandbox_mode: "read-only workspace-write danger-full-access",
  web_search: "disabled cached indexed live",
  model_verbosity: "low medium high",
  model_reasoning_summary: "auto concise detailed none",
  personality: "none friendly pragmatic",
  "shell_environment_policy.inherit": "core all none",
};
/** An agent may have any key of the configuration, so only those that are known to come from other clients are held against it. */
const FOREIGN_AGENT_KEYS = words(
  "color prompt system_prompt max_turns maxTurns reasoning_effort sandbox temperature mode",
);
const serverShape = lazy(() => z.object({ command: string, url: string, args: strings, env: stringMap }));
const agentShape = lazy(() => z.object({ name: filled, description: filled, developer_instructions: filled }));

const HOOKS: HookHabits = {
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
const hooksShape = lazy(() => {
  const handler = z
    .object({ type: z.string(), command: string, timeout: z.optional(z.int()) })
    .check(z.refine(({ type, command }) => type !== "command" || command !== undefined, "has no command"));
  const groups = z.array(z.object({ matcher: z.nullish(z.string()), hooks: z.optional(z.array(handler)) }));
  return z.object({ hooks: z.optional(z.object(keysOf(HOOKS.events.join(" "), groups))) });
});

/** The configurations from the root down to a folder. */
function configsOf(scene: Scene, folder: string): Document[] {
  const own = readIn({ ...scene, root: folder }, CONFIG).map((file) => readToml(file, ["byte order mark"]));
  return folder === "" ? own : [...configsOf(scene, folderOf(folder)), ...own];
}

const settingIn = (configs: readonly Document[], key: string): unknown =>
  configs.map(({ data }) => data[key]).findLast((value) => value !== undefined);

const fallbackNames = (scene: Scene): string[] =>
  asList(settingIn(configsOf(scene, scene.root), "project_doc_fallback_filenames"))
    .flatMap((name) => asText(name) ?? [])
    .filter((name) => !name.includes("/"));

/** One budget serves all files from the root down to the working folder. */
function instructions(scene: Scene): Part[] {
  const guides = firstGuidesCalled({ ...scene, root: "" }, [
    "AGENTS.override.md",
    "AGENTS.md",
    ...fallbackNames(scene),
  ]);
  const sizes = new Map(
    scene.tree.readAll(guides.map(({ path }) => path)).map(({ path, bytes }) => [path, bytes.length]),
  );
  const taken = new Map(guides.flatMap((part) => (isDropped(part) ? [] : [[part.folder, sizes.get(part.path) ?? 0]])));
  const spentAbove = (folder: string): number =>
    folder === "" ? 0 : (taken.get(folderOf(folder)) ?? 0) + spentAbove(folderOf(folder));
  const capped = guides
    .filter(({ folder }) => isInside(folder, scene.root))
    .map((part) => {
      const file = scene.tree.read(part.path);
      if (!file || isDropped(part)) return part;
      const limit =
        asNumber(settingIn(configsOf(scene, scene.at ?? part.folder), "project_doc_max_bytes")) ?? USUAL_CAP;
      const spent = spentAbove(part.folder);
      const cap = { limit, unit: "bytes", keptBytes: Math.min(Math.max(limit - spent, 0), file.bytes.length) } as const;
      const why = `it stops at ${limit} bytes, and this has ${file.bytes.length}${spent > 0 ? ` after ${spent} from the folders above` : ""}`;
      const cut = cutAt(part, file, cap, why, `Shorten it, or raise project_doc_max_bytes at the top of ${CONFIG}.`);
      // A cap of nothing is meant, and a file above that is too long has its own finding.
      return limit === 0 || spent > limit
        ? { ...cut, faults: cut.faults?.map((one) => ({ ...one, code: undefined })) }
        : cut;
    });
  return withImports(scene, capped);
}

/** The file that a key of the configuration names. It counts from the .codex folder. */
function fileNamedAt(
  { tree }: Scene,
  config: Document,
  value: unknown,
): { path: string; isMissing: boolean } | undefined {
  const written = asText(value);
  const path = written && !written.startsWith("~") ? treePath(written, folderOf(config.file.path)) : undefined;
  return path === undefined ? undefined : { path, isMissing: !tree.has(path) && !isIgnored(tree, path) };
}

const missingFile = (config: Document, key: readonly string[], path: string, cost: Cost): Fault =>
  faultAt(
    config,
    key,
    cost,
    `${key.at(-1) ?? ""} names ${path}, which does not exist`,
    "The path counts from the .codex folder.",
  );

/** In TOML, a key that is written below a table's header belongs to that table. */
function keysUnderTables(config: Document): Fault[] {
  const servers = Object.keys(asObject(config.data.mcp_servers)).map((name) => ["mcp_servers", name]);
  const cost = { code: "SETTINGS_INVALID", loses: "some of it", atMost: "warning" } as const;
  return [...servers, ["sandbox_workspace_write"], ["shell_environment_policy"], ["tools"], ["tui"]].flatMap((table) =>
    TOP_KEYS.filter((key) => valueAt(config.data, [...table, key]) !== undefined).map((key) =>
      faultAt(
        config,
        [...table, key],
        cost,
        `${key} stands under [${table.join(".")}], where it does nothing`,
        "Move it above the first table.",
      ),
    ),
  );
}

function fromConfig(scene: Scene, config: Document): Part[] {
  const { data, file } = config;
  const part = { kind: "settings", path: file.path, folder: scene.root } as const;
  const base = fileNamedAt(scene, config, data.model_instructions_file);
  const faults = [
    ...shapeFaults(config, [], configShape(), FATAL),
    ...(config.syntaxFault ? [] : shapeFaults(config, [], hooksShape(), FATAL)),
    ...choiceFaults(config, [], CHOICES, FATAL),
    ...(base?.isMissing ? [missingFile(config, ["model_instructions_file"], base.path, FATAL)] : []),
  ];
  const outer = configsOf(scene, scene.root).slice(0, -1);
  const servers = serversIn(scene, config, {
    key: ["mcp_servers"],
    isOff: ({ enabled }) => enabled === false,
    faultsOf: (document, keyPath, server) => {
      const { command, url, args, type } = server;
      const cost = { ...BAD_SERVER, loses: "session" } as const;
      const name = String(keyPath.at(-1));
      const inner =
        (command ?? url) === undefined ? Object.keys(server).find((key) => isServer(server[key])) : undefined;
      if (inner !== undefined)
        return [
          faultAt(document, keyPath, cost, `the dot in ${name}.${inner} makes two tables`, "Put the name in quotes."),
        ];
      if (name.includes(" ")) return [faultAt(document, keyPath, BAD_SERVER, "its name has a space", "Use a hyphen.")];
      if (command !== undefined && url !== undefined)
        return [faultAt(document, keyPath, cost, `${name} has both a command and a url`, "Keep one.")];
      // A table that only adjusts a server leaves the rest to an outer configuration, or to each user's own.
      const isInherited =
        (args ?? type) === undefined || outer.some((one) => asObject(one.data.mcp_servers)[name] !== undefined);
      const hint = "Add one, unless each user's own configuration has it.";
      return (command ?? url) !== undefined || isInherited
        ? shapeFaults(document, keyPath, serverShape(), cost)
        : [faultAt(document, keyPath, { ...cost, atMost: "warning" }, `${name} has no command and no url`, hint)];
    },
  });
  return [
    { ...part, faults: [...faults, ...keysUnderTables(config)] },
    ...(base && !base.isMissing ? [{ ...part, kind: "instructions", path: base.path } as const] : []),
    ...[asText(data.developer_instructions) ?? []]
      .flat()
      .map((text): Part => ({ ...part, kind: "instructions", name: "developer_instructions", text })),
    ...servers.map((server) => {
      const inherited = outer.map((one) => asObject(asObject(one.data.mcp_servers)[server.name ?? ""]).command);
      return { ...server, command: [inherited.findLast(asText), server.command].join(" ").trim() };
    }),
    ...strayServersIn(scene, config, [["mcp_servers"]], "[mcp_servers.NAME]"),
    ...(faults.length > 0 ? [] : hooksIn(scene, config, HOOKS)),
  ];
}

function fromHooksFile(scene: Scene, document: Document): Part[] {
  const cost = { code: "SETTINGS_INVALID", loses: "file" } as const;
  const faults = [
    ...shapeFaults(document, [], hooksShape(), cost),
    ...unknownKeyFaults(document, [], ["description", "hooks", ...HOOKS.events], cost),
  ];
  const isMisshapen = faults.some(({ atMost }) => atMost === undefined);
  const part = { kind: "settings", path: document.file.path, folder: scene.root, faults } as const;
  return [part, ...(isMisshapen ? [] : hooksIn(scene, document, HOOKS))];
}

function agents(scene: Scene, configs: readonly Document[]): Part[] {
  const cost = { code: "NEVER_LOADED" } as const;
  const described = (path: string, name: string, data: JsonObject): Part => {
    return {
      kind: "agent",
      path,
      folder: scene.root,
      name: asText(data.name) ?? name,
      description: asText(data.description),
    };
  };
  const declared = configs.flatMap((config) =>
    Object.entries(asObject(config.data.agents))
      .filter(([, role]) => !isEmpty(asObject(role)))
      .map(([name, role]) => {
        const own = fileNamedAt(scene, config, asObject(role).config_file);
        const part = described(own && !own.isMissing ? own.path : config.file.path, name, asObject(role));
        return own?.isMissing
          ? withFaults(part, [missingFile(config, ["agents", name, "config_file"], own.path, cost)])
          : part;
      }),
  );
  const found = filesIn(scene, [".codex/agents"], ".toml").map((file) => {
    const document = readToml(file, ["byte order mark"]);
    const declaration = declared.find(({ path }) => path === file.path);
    const usual = Object.keys(document.data).filter((key) => !FOREIGN_AGENT_KEYS.includes(key));
    const faults = [
      ...shapeFaults(document, [], configShape(), cost),
      ...(declaration || document.syntaxFault ? [] : shapeFaults(document, [], agentShape(), cost)),
      ...choiceFaults(document, [], CHOICES, cost),
      ...unknownKeyFaults(document, [], usual, cost),
    ];
    return withFaults(declaration ?? described(file.path, nameOf(file.path), document.data), faults);
  });
  return [...found, ...declared.filter(({ path }) => !found.some((one) => one.path === path))];
}

function read(scene: Scene): Part[] {
  const configs = readIn(scene, CONFIG).map((file) => readToml(file, ["byte order mark"]));
  return [
    ...instructions(scene),
    ...configs.flatMap((config) => fromConfig(scene, config)),
    ...readIn(scene, ".codex/hooks.json").flatMap((file) => fromHooksFile(scene, readJson(file))),
    ...agents(scene, configs),
    ...wrongEndingsIn(scene, [
      { kind: "agent", folder: ".codex/agents", wrong: [".md"], right: ".toml", isMeant: hasFrontMatter },
    ]),
    ...unreadRulesIn(
      scene,
      ".codex/rules",
      ".codex/rules holds rules for commands, and no prose",
      "Put the text in AGENTS.md, or name the file there.",
    ),
    ...straysIn(scene, [
      // A repository of dotfiles keeps the user's own file in .codex.
      {
        kind: "instructions",
        paths: words("agents.md Agents.md AGENTS.MD .codex/AGENTS.md"),
        right: "AGENTS.md",
        atMost: "warning",
      },
      {
        kind: "settings",
        paths: words(".codex/config.json .codex/config.yaml .codex/settings.json"),
        right: CONFIG,
        atMost: "warning",
      },
      { kind: "server", paths: [".codex/mcp.json"], right: CONFIG },
      { kind: "hook", paths: [".codex/hooks/hooks.json"], right: ".codex/hooks.json" },
    ]),
  ];
}

export const codex: Client = {
  id: "codex",
  title: "Codex",
  checkedAgainst: "0.177.3",
  signs: [
    ...within(
      ".codex",
      "config.toml hooks.json agents skills rules AGENTS.md config.json config.yaml settings.json mcp.json hooks/hooks.json",
    ),
    "AGENTS.override.md",
  ],
  hints: ["AGENTS.md", ".agents/skills", "agents.md", "Agents.md", "AGENTS.MD"],
  pages: [
    { path: "AGENTS.md", role: "guide" },
    { path: "AGENTS.override.md", role: "guide" },
  ],
  configuredPages: (scene) => fallbackNames(scene).map((name) => joinPath(scene.root, name)),
  skills: {
    folders: [".agents/skills", ".codex/skills"],
    depth: 5,
    cutsAt: 1024,
    drops: [
      "byte order mark",
      "link",
      "late front matter",
      "broken YAML",
      "tab",
      "long name",
      "no description",
      "description type",
      "metadata type",
    ],
  },
  read,
};
