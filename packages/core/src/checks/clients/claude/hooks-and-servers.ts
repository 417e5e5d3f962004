// Claude Code's settings, hooks and servers as parts of a context, from what their rules find.
import type { Project } from "../../../engine/project.js";
import type { Problem } from "../../../engine/rule.js";
import { showPath } from "../../../parse/key-path.js";
import { asList, asObject, asText, type JsonObject, valueAt } from "../../../support/values.js";
import { quote } from "../../../support/words.js";
import type { Tree } from "../../../tree/tree.js";
import type { Pack } from "../../packs/packs.js";
import { packSettings } from "../../packs/settings.js";
import type { Fault, Part } from "../client.js";
import { readJson, shapeFaults } from "../documents.js";
import { scriptsRunBy } from "../scripts/hook-command.js";
import { claudesPacks } from "./definitions.js";
import { GUARDING_EVENTS, HOOK_EVENTS } from "./facts.js";
import { type HookBlock, inJson, inlineParts } from "./hook-blocks.js";
import { whyNeverRun } from "./hook-triggers.js";
import { PART_KINDS } from "./plugins.js";
import { missingScript, scriptPath, unsetVariable, whyNotRunnable } from "./script-faults.js";
import { serverMaps, serverNames, serverProblems, serversFileProblems } from "./servers.js";
import { settingsFaults } from "./settings-faults.js";
import { type Handler, handlersIn } from "./settings.js";
import { hookIssues } from "./shapes/hooks.js";
import { manifestShapes } from "./shapes/plugin.js";

const asFault = ({ item = "", at, message, hint }: Problem): Fault => ({ item, at, reason: message, hint });

const placeOf = ({ path, pack }: Pick<HookBlock, "path" | "pack">): Pick<Part, "path" | "folder" | "plugin"> => {
  return { path, folder: pack.root, plugin: pack.plugin && (pack.plugin.names[0] ?? pack.root) };
};

function runOf(
  handler: JsonObject,
  pack: Pack,
  tree: Tree,
): Pick<Part, "command" | "scripts"> & { problems: Omit<Problem, "at">[] } {
  const found = scriptsRunBy(handler);
  const runs = (typeof found === "string" ? [] : found).flatMap((script) => {
    const path = scriptPath(script, pack, tree);
    return path === undefined ? [] : { script, path };
  });
  return {
    command: [handler.command ?? handler.url ?? handler.prompt, ...asList(handler.args)]
      .flatMap((word) => asText(word) ?? [])
      .join(" "),
    scripts: runs.map(({ path }) => path).filter((path) => tree.hasFile(path)),
    problems: runs.flatMap(({ script, path }) => {
      if (tree.hasFile(path)) return whyNotRunnable(script, path, pack, tree) ?? [];
      return script.isOptional ? [] : missingScript("its script", path, tree);
    }),
  };
}

function hook(project: Project, block: HookBlock, handler: Handler, isOff: boolean): Part {
  const { event, data, keyPath } = handler;
  const { problems, ...run } = runOf(data, block.pack, project.tree);
  const isKnown = [...HOOK_EVENTS, ...packSettings(project.config).claude_code.hook_events].includes(event);
  const isOwn = (path: readonly PropertyKey[]): boolean =>
    showPath(path).startsWith(showPath(keyPath)) || showPath(path) === showPath([...keyPath.slice(0, -2), "matcher"]);
  const reasons = [
    ...(isOff ? ["disableAllHooks is set"] : []),
    ...(isKnown ? [...whyNeverRun(handler)].map(([, reason]) => reason) : [`${quote(event)} is none of its events`]),
    ...hookIssues(block.data, block.keyPath).flatMap(({ path, message }) => (isOwn(path) ? message : [])),
    ...[unsetVariable(data, block.path, block.data, block.pack) ?? problems].flat().map(({ message }) => message),
  ];
  const faults = reasons.map((reason) => ({ item: "", at: block.placeOf(keyPath), reason, hint: "" }));
  return { kind: "hook", ...placeOf(block), name: event, ...run, faults };
}

function hooksOf(project: Project, pack: Pack): Part[] {
  const { tree } = project;
  const files = tree.readAll(pack.settingsPaths).map((file) => {
    const block = { ...inJson(file), pack, keyPath: ["hooks"] };
    const misshapen = hookIssues(block.data, block.keyPath).map(({ path, message }): Fault => {
      const loses = GUARDING_EVENTS.includes(String(path[1])) ? "file" : "some of it";
      return { item: "", at: block.placeOf(path), reason: message, hint: "", loses };
    });
    const part: Part = {
      kind: "settings",
      ...placeOf(block),
      faults: [...settingsFaults(file, pack, tree), ...misshapen],
    };
    return { block, part };
  });
  const isOff = files.some(({ block }) => block.data.disableAllHooks === true);
  return [
    ...files.map(({ part }) => part),
    ...[...files.map(({ block }) => block), ...inlineParts(pack, "hooks")].flatMap((block) =>
      handlersIn(valueAt(block.data, block.keyPath), block.keyPath).map((handler) =>
        hook(project, block, handler, isOff),
      ),
    ),
  ];
}

function serversOf(project: Project): Part[] {
  const { tree } = project;
  return serverMaps(project, true).flatMap((servers): Part[] => {
    const place = { kind: "server", ...placeOf(servers) } as const;
    const faults = serversFileProblems(servers).map(asFault);
    if (faults.length > 0) return [{ ...place, faults }];
    const off = tree
      .readAll(servers.pack.settingsPaths)
      .flatMap((file) => asList(inJson(file).data.disabledMcpjsonServers));
    return serverNames(servers).map((name) => {
      const { command, scripts } = runOf(
        { args: [], ...asObject(valueAt(servers.data, [...servers.keyPath, name])) },
        servers.pack,
        tree,
      );
      const switchedOff = {
        at: servers.placeOf(servers.keyPath),
        message: "disabledMcpjsonServers names it",
        hint: "",
      };
      const problems = off.includes(name) ? [switchedOff] : serverProblems(servers, name, tree);
      return { ...place, name, command, scripts, faults: problems.map(asFault) };
    });
  });
}

function manifestOf(pack: Pack): Part[] {
  const file = pack.plugin?.manifest;
  if (!file) return [];
  const cost = { code: "SETTINGS_INVALID", loses: "plugin" } as const;
  // A slip in what only describes the plugin fails its validation, and it still loads from a folder.
  const faults = shapeFaults(readJson(file, ["byte order mark"]), [], manifestShapes().plugin, cost).map(
    (fault): Fault => (["", "name", ...PART_KINDS].includes(fault.item) ? fault : { ...fault, loses: "some of it" }),
  );
  return [{ kind: "settings", ...placeOf({ path: file.path, pack }), faults }];
}

export const hooksAndServersIn = (project: Project): Part[] => [
  ...claudesPacks(project).flatMap((pack) => [...manifestOf(pack), ...hooksOf(project, pack)]),
  ...serversOf(project),
];
