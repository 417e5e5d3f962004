import * as z from "zod/mini";
import type { Context, Problem } from "../../../../engine/rule.js";
import { type Fault, parseJson } from "../../../../parse/json.js";
import type { KeyPath } from "../../../../parse/key-path.js";
import { joinPath } from "../../../../parse/paths.js";
import { unique, uniqueBy } from "../../../../support/lists.js";
import { asList, asObject, isEmpty, isObject, valueAt } from "../../../../support/values.js";
import { didYouMean } from "../../../../support/words.js";
import { isIgnored } from "../../../../tree/ignored.js";
import type { Tree } from "../../../../tree/tree.js";
import { type HookBlock, inJson, inlineParts } from "../../hook-blocks.js";
import { scriptsRunBy } from "../../hook-command.js";
import { PROJECT_LAYOUT } from "../../layouts.js";
import { isDeclared } from "../../plugins.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { missingScript, scriptPath, whyNotRunnable } from "../../script-faults.js";
import { asProblem, issuesIn } from "../../shapes/fields.js";
import { serverIssues } from "../../shapes/mcp.js";

/** A map of servers. A plugin's file may leave the `mcpServers` wrapper out. */
interface Servers extends HookBlock {
  readonly fault?: Fault;
  /** True for the root's .mcp.json, which the repository's own sessions load too. */
  readonly servesProject?: boolean;
}

function serverMaps(context: Context): Servers[] {
  const { tree } = context.project;
  const packs = packsIn(context).filter(
    ({ plugin, layout }) => isDeclared(plugin) || layout.name === PROJECT_LAYOUT.name,
  );
  const inFiles = packs.flatMap((pack) => {
    const declared =
      pack.plugin?.declared.flatMap(({ kind, path }) =>
        kind === "mcpServers" && path?.endsWith(".json") ? path : [],
      ) ?? [];
    return tree.readAll([joinPath(pack.root, ".mcp.json"), ...declared]).map((file): Servers => {
      const { data, fault } = parseJson(file);
      return {
        ...inJson(file),
        pack,
        fault,
        keyPath: pack.plugin && data?.mcpServers === undefined ? [] : ["mcpServers"],
        servesProject: file.path === ".mcp.json",
      };
    });
  });
  return [...uniqueBy(inFiles, ({ path }) => path), ...packs.flatMap((pack) => inlineParts(pack, "mcpServers"))];
}

function scriptProblems({ pack, data, placeOf, servesProject }: Servers, keyPath: KeyPath, tree: Tree): Problem[] {
  const { command, args = [], cwd } = asObject(valueAt(data, keyPath));
  const commands = cwd === undefined ? scriptsRunBy({ command, args }) : [];
  return (typeof commands === "string" ? [] : commands).flatMap((found) => {
    const path = scriptPath(found, pack, tree);
    if (path === undefined || found.isOptional) return [];
    const isOwnSession = found.from === "session" && (servesProject === true || !pack.plugin);
    const fault = tree.hasFile(path)
      ? isOwnSession && pack.plugin
        ? undefined
        : whyNotRunnable(found, path, pack, tree)
      : isOwnSession && isIgnored(tree, path)
        ? undefined
        : missingScript("the server's script", path, tree);
    return fault ? { ...fault, at: placeOf(keyPath) } : [];
  });
}

/** An option that the plugin never asks its user for has no value to fill in. */
function undeclaredOptions({ pack, data, placeOf }: Servers, keyPath: KeyPath): Problem[] {
  const declarations = pack.plugin?.declarations ?? [];
  if (declarations.length === 0 || declarations.some(({ file }) => !parseJson(file).data)) return [];
  const options = declarations
    .flatMap((one) => [one.data, ...asList(one.data.channels).map(asObject)])
    .flatMap(({ userConfig }) => Object.keys(asObject(userConfig)));
  const used = [...JSON.stringify(valueAt(data, keyPath)).matchAll(/\$\{user_config\.(\w+)\}/g)];
  return unique(used.map(([, key = ""]) => key))
    .filter((key) => !options.includes(key))
    .map((key) => ({
      item: key,
      at: placeOf(keyPath),
      message: `the server uses user_config.${key}, which the plugin does not declare`,
      hint: `Add it under userConfig in plugin.json.${didYouMean(key, options)}`,
    }));
}

export const mcpServerInvalid = definePackRule({
  code: "MCP_SERVER_INVALID",
  severity: "error",
  summary: "Every MCP server of a project or a plugin can be started.",
  details:
    "Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",
  appliesTo: serverMaps,
  check: (servers, { project }) => {
    const { data, keyPath, placeOf, fault } = servers;
    if (fault) return [fault];
    const map = valueAt(data, keyPath);
    if (!isObject(map))
      return isEmpty(data) || (Array.isArray(map) && map.length === 0)
        ? []
        : issuesIn(data, keyPath, z.object({})).map((issue) => asProblem(issue, placeOf));
    return Object.keys(map)
      .filter((name) => !/^[_$/#]/.test(name) && (keyPath.length > 0 || isObject(map[name])))
      .flatMap((name) => [
        ...serverIssues(data, [...keyPath, name]).map((issue) =>
          asProblem(issue, placeOf, "Correct it, or the server does not start."),
        ),
        ...scriptProblems(servers, [...keyPath, name], project.tree),
        ...undeclaredOptions(servers, [...keyPath, name]),
      ]);
  },
});
