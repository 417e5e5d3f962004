import * as z from "zod/mini";
import { type Context, each, type Problem, type Scope, Skip, type Target } from "../../engine/rule.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { joinPath, nameOf, SCRIPT_ENDING, treePath } from "../../parse/paths.js";
import type { ScriptSummary } from "../../parse/script-summary.js";
import { lineIn, type Place, type SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { asObject, asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { handlers } from "../clients/claude/hook-blocks.js";
import { scriptPath, unsetVariable } from "../clients/claude/script-faults.js";
import { type CommandScript, scriptsRunBy } from "../clients/scripts/hook-command.js";
import type { Pack } from "./packs.js";

/** Where installers put a pack's hooks. */
export const INSTALLED_HOOKS = ".claude/hooks";

/** The scripts in a pack's hooks folder, less the modules and tests beside them. */
export function hookScripts({ layout: { hooks } }: Pack, { project: { tree } }: Context): string[] {
  if (hooks === undefined) return [];
  return tree
    .children(hooks)
    .filter((name) => SCRIPT_ENDING.test(name) && !/^(?:_|test_)|[._]test\./.test(name))
    .map((name) => joinPath(hooks, name));
}

export function summaryOf(file: SourceFile, { host }: Context): ScriptSummary | Skip {
  const summary = host.scripts.summaryOf(file);
  if (typeof summary === "string") return new Skip(summary);
  return summary.error ? new Skip("the script does not parse") : summary;
}

export function syntaxProblems(file: SourceFile, { host }: Context): Problem[] | Skip {
  const summary = host.scripts.summaryOf(file);
  if (typeof summary === "string") return new Skip(summary);
  return summary.error
    ? [
        {
          at: lineIn(file.path, summary.error.line),
          message: `the script does not parse: ${summary.error.message}`,
          hint: "Correct the syntax there.",
        },
      ]
    : [];
}

export function installerFiles({ layout }: Pack, { project }: Context): SourceFile[] {
  return project.tree.readAll((layout.installers ?? []).map(({ file }) => file));
}

/** An installer's mapping from a hook's own name to its installed one, where it has a literal one. */
export function mappingOf(
  pack: Pack,
  file: SourceFile,
  context: Context,
): { names: Map<string, string>; isWhole: boolean; line: number } | undefined {
  const summary = summaryOf(file, context);
  const variable = pack.layout.installers?.find((installer) => installer.file === file.path)?.mapping;
  const mapping = summary instanceof Skip || variable === undefined ? undefined : summary.values[variable];
  if (!mapping) return undefined;
  const entries = Array.isArray(mapping.value)
    ? mapping.value.map((name): [string, unknown] => [String(name), name])
    : Object.entries(asObject(mapping.value));
  return {
    names: new Map(entries.map(([source, installed]) => [source, asText(installed) ?? source])),
    isWhole: mapping.gaps.length === 0,
    line: mapping.line,
  };
}

/** The script in the hooks folder that is installed under this name. The installers' scripts must be loaded. */
export function sourceOfInstalled(name: string, pack: Pack, context: Context): string {
  const { hooks = "", prefix = "" } = pack.layout;
  const mapped = installerFiles(pack, context)
    .flatMap((file) => [...(mappingOf(pack, file, context)?.names ?? [])])
    .filter(([, installed]) => installed === name);
  const paths = [...mapped.map(([source]) => source), name, prefix + name].map((source) => joinPath(hooks, source));
  return paths.find((path) => context.project.tree.hasFile(path)) ?? paths[0] ?? name;
}

/** A script that a hook's command runs. */
export interface WiredScript extends Target {
  readonly pack: Pack;
  readonly at: Place;
  /** The file of the repository, or the name under which an installer puts it in place. */
  readonly script: { readonly path: string } | { readonly installedAs: string };
  readonly command: CommandScript;
}

function placeOf(command: CommandScript, pack: Pack, tree: Tree): WiredScript["script"] | undefined {
  const { hooks } = pack.layout;
  if (hooks !== undefined && command.from !== "plugin")
    return treePath(command.path)?.startsWith(`${INSTALLED_HOOKS}/`)
      ? { installedAs: nameOf(command.path) }
      : undefined;
  const path = scriptPath(command, pack, tree);
  return path === undefined ? undefined : { path };
}

const SCRIPTS: Cacheable<CommandScript[] | string> = {
  name: "scripts of a handler",
  schema: z.union([
    z.string(),
    z.array(
      z.object({
        from: z.enum(["plugin", "project", "session"]),
        path: z.string(),
        isOptional: z.boolean(),
        isRunDirectly: z.boolean(),
      }),
    ),
  ]),
};

export const wiredScripts: Scope<WiredScript> = memo(
  each(
    handlers,
    (
      { subject, path, pack, data: whole, handler: { data, keyPath }, placeOf: placeIn },
      { project },
    ): (WiredScript | Skip)[] => {
      if (unsetVariable(data, path, whole, pack)) return [];
      const commands =
        (data.type ?? "command") === "command"
          ? (project.tree.read(path)?.derive(SCRIPTS, () => scriptsRunBy(data), JSON.stringify(data)) ?? [])
          : [];
      if (typeof commands === "string") return [new Skip(`in ${path}, ${commands}`, subject)];
      const wired = commands.flatMap((command) => {
        const script = placeOf(command, pack, project.tree);
        return script ? { subject, path, pack, script, command, at: placeIn([...keyPath, "command"]) } : [];
      });
      return wired.length > 0 || data.command === undefined
        ? wired
        : [Skip.notApplicable("the hook runs no script of the repository")];
    },
  ),
);
