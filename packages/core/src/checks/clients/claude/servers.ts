import * as z from "zod/mini";
import type { Project } from "../../../engine/project.js";
import type { Problem } from "../../../engine/rule.js";
import { type Fault, parseJson } from "../../../parse/json.js";
import type { KeyPath } from "../../../parse/key-path.js";
import { joinPath } from "../../../parse/paths.js";
import { unique, uniqueBy } from "../../../support/lists.js";
import { asList, asObject, isEmpty, isObject, valueAt } from "../../../support/values.js";
import { didYouMean } from "../../../support/words.js";
import { isIgnored } from "../../../tree/ignored.js";
import type { Tree } from "../../../tree/tree.js";
import { PROJECT_LAYOUT } from "../../packs/layouts.js";
import { Pack } from "../../packs/packs.js";
import { isCommentKey } from "../documents.js";
import { asProblem, issuesIn } from "../fields.js";
import { scriptsRunBy } from "../scripts/hook-command.js";
import { hasOwnServers, unsplitCommand } from "../servers.js";
import { claudesPacks } from "./definitions.js";
import { type HookBlock, inJson, inlineParts } from "./hook-blocks.js";
import { missingScript, scriptPath, whyNotRunnable } from "./script-faults.js";
import { serverIssues } from "./shapes/mcp.js";

/** A map of servers. A plugin's file may leave the `mcpServers` wrapper out. */
export interface Servers extends HookBlock {
  readonly fault?: Fault;
  /** True for the root's .mcp.json, which the repository's own sessions load too. */
  readonly servesProject?: boolean;
}

/** With `isInUse`, the root's .mcp.json counts even where there is no .claude beside it. */
export function serverMaps(project: Project, isInUse: boolean): Servers[] {
  const { tree } = project;
  const packs = [...claudesPacks(project), ...(isInUse ? [new Pack({ name: PROJECT_LAYOUT.name }, tree)] : [])];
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
  const inSettings = packs.flatMap((pack) =>
    tree
      .readAll(pack.plugin ? [] : pack.settingsPaths)
      .filter(
        (file) =>
          parseJson(file).data?.mcpServers !== undefined &&
          hasOwnServers(file, tree.read(joinPath(pack.root, ".mcp.json"))),
      )
      .map((file): Servers => {
        const source = inJson(file);
        const [message, hint] = ["Claude Code starts no server from its settings", "Move mcpServers to .mcp.json."];
        return {
          ...source,
          pack,
          keyPath: ["mcpServers"],
          fault: { message, hint, at: source.placeOf(["mcpServers"]) },
        };
      }),
  );
  return [
    ...uniqueBy(inFiles, ({ path }) => path),
    ...inSettings,
    ...packs.flatMap((pack) => inlineParts(pack, "mcpServers")),
  ];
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

/** What costs all the servers of a map. */
export function serversFileProblems({ data, keyPath, placeOf, fault }: Servers): Problem[] {
  if (fault) return [fault];
  const map = valueAt(data, keyPath);
  if (isObject(map) || isEmpty(data) || (Array.isArray(map) && map.length === 0)) return [];
  const hint = data.servers === undefined ? undefined : "Call the key mcpServers: servers is VS Code's.";
  return issuesIn(data, keyPath, z.object({})).map((issue) => asProblem(issue, placeOf, hint));
}

export function serverNames({ data, keyPath, fault }: Servers): string[] {
  const map = fault ? {} : asObject(valueAt(data, keyPath));
  return Object.keys(map).filter((name) => !isCommentKey(name) && (keyPath.length > 0 || isObject(map[name])));
}

export function serverProblems(servers: Servers, name: string, tree: Tree): Problem[] {
  const { data, placeOf } = servers;
  const keyPath = [...servers.keyPath, name];
  return [
    ...serverIssues(data, keyPath).map((issue) =>
      asProblem(issue, placeOf, "Correct it, or the server does not start."),
    ),
    ...unsplitCommand(servers, keyPath, valueAt(data, [...keyPath, "command"])).map(({ item, at, reason, hint }) => {
      return { item, at, message: `Claude Code does not start the server: ${reason}`, hint };
    }),
    ...scriptProblems(servers, keyPath, tree),
    ...undeclaredOptions(servers, keyPath),
  ];
}
