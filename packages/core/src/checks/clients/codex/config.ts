import * as z from "zod/mini";
import { folderOf, treePath } from "../../../parse/paths.js";
import { lazy } from "../../../support/memo.js";
import { asObject, asText, valueAt } from "../../../support/values.js";
import { isIgnored } from "../../../tree/ignored.js";
import type { Fault, Part, Scene } from "../client.js";
import { choiceFaults, type Cost, type Document, FATAL, faultAt, readToml, shapeFaults } from "../documents.js";
import { keysOf, string, stringMap, strings, words } from "../fields.js";
import { hooksIn } from "../hooks.js";
import { readIn } from "../places.js";
import { BAD_SERVER, isServer, serversIn, strayServersIn } from "../servers.js";
import { HOOKS, hooksShape } from "./hooks.js";

export const CONFIG = ".codex/config.toml";
const TOP_KEYS = words(
  "model approval_policy sandbox_mode developer_instructions model_instructions_file project_doc_max_bytes project_doc_fallback_filenames",
);

export const configShape = lazy(() =>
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
export const CHOICES = {
  approval_policy: "on-request never on-failure",
  sandbox_mode: "read-only workspace-write danger-full-access",
  web_search: "disabled cached indexed live",
  model_verbosity: "low medium high",
  model_reasoning_summary: "auto concise detailed none",
  personality: "none friendly pragmatic",
  "shell_environment_policy.inherit": "core all none",
};
const serverShape = lazy(() => z.object({ command: string, url: string, args: strings, env: stringMap }));

/** A project's own configuration, if it has one. */
export const ownConfigsOf = (scene: Scene): Document[] =>
  readIn(scene, CONFIG).map((file) => readToml(file, ["byte order mark"]));

/** The configurations from the root down to a folder. */
export function configsOf(scene: Scene, folder: string): Document[] {
  const own = ownConfigsOf({ ...scene, root: folder });
  return folder === "" ? own : [...configsOf(scene, folderOf(folder)), ...own];
}

/** The file that a key of the configuration names. It counts from the .codex folder. */
export function fileNamedAt(
  { tree }: Scene,
  config: Document,
  value: unknown,
): { path: string; isMissing: boolean } | undefined {
  const written = asText(value);
  const path = written && !written.startsWith("~") ? treePath(written, folderOf(config.file.path)) : undefined;
  return path === undefined ? undefined : { path, isMissing: !tree.has(path) && !isIgnored(tree, path) };
}

export const missingFile = (config: Document, key: readonly string[], path: string, cost: Cost): Fault =>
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

export function fromConfig(scene: Scene, config: Document): Part[] {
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
