import type { Project } from "../../engine/project.js";
import { type FrontMatter, frontMatterOf } from "../../parse/front-matter.js";
import { joinPath } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import { mappedCommands, mayHideParts, type Plugin } from "../clients/claude/plugins.js";
import { type Definition, packsOf } from "./packs.js";

/** What can be called by name: in one plugin, or in the whole repository. */
export interface Namespace {
  readonly names: readonly string[];
  readonly roots: readonly string[];
  /** The file that answers to a name. */
  readonly placeOf: (name: string) => string | undefined;
  /** True when a manifest that does not parse may declare more. */
  readonly mayHideNames: boolean;
}

function namespaceFrom(project: Project, definitions: readonly Definition[], plugins?: readonly Plugin[]): Namespace {
  const { tree } = project;
  const byName = new Map(definitions.map(({ name, path }) => [name, path]));
  // Claude Code calls a skill by the name in its front matter, and a workflow script by that in its `meta`.
  const declared = lazy(() => {
    const scripts = (plugins ?? []).flatMap(({ root }) => tree.filesUnder(joinPath(root, "workflows")));
    return new Map([
      ...tree
        .readAll(definitions.map(({ path }) => path))
        .map((file) => [asText(frontMatterOf(file)?.data.name), file.path] as const),
      ...tree.readAll(scripts).map(({ text, path }) => [/\bname\s*:\s*["'`]([\w-]+)/.exec(text)?.[1], path] as const),
      ...(plugins ?? []).flatMap((plugin) =>
        mappedCommands(plugin).map((name) => [name, plugin.manifest?.path ?? plugin.root] as const),
      ),
    ]);
  });
  const all = packsOf(project).plugins;
  return {
    names: [...byName.keys()],
    roots: plugins?.map(({ root }) => root) ?? [""],
    placeOf: (name) => byName.get(name) ?? declared().get(name),
    mayHideNames: mayHideParts(all, plugins ?? all.plugins),
  };
}

const namespacesOf = memo((project: Project) => {
  const packs = packsOf(project);
  const ofPlugin = (name: string): Namespace => {
    const own = packs.all.filter(({ plugin }) => plugin?.names.includes(name));
    const definitions = own.flatMap((pack) => [...pack.agents, ...pack.commands, ...pack.skills]);
    return namespaceFrom(
      project,
      definitions,
      packs.plugins.plugins.filter(({ names }) => names.includes(name)),
    );
  };
  const names = unique(packs.plugins.plugins.flatMap((plugin) => plugin.names));
  return new Map<string | undefined, () => Namespace>([
    [undefined, lazy(() => namespaceFrom(project, [...packs.agents, ...packs.commands, ...packs.skills]))],
    ...names.map((name) => [name, lazy(() => ofPlugin(name))] as const),
  ]);
});

/** Undefined for a plugin that is not this repository's. */
export function namespaceOf(project: Project, plugin: string | undefined): Namespace | undefined {
  return namespacesOf(project).get(plugin)?.();
}

/** What the layouts put before the names of their skills. */
export const prefixesOf = memo((project: Project) => packsOf(project).all.flatMap(({ layout }) => layout.prefix ?? []));

/** The skills that an agent's front matter preloads. */
export function preloadsOf({ data, plainFields }: FrontMatter): string[] {
  return plainFields.includes("skills")
    ? []
    : [data.skills].flat().flatMap(
        (value) =>
          asText(value)
            ?.split(/[\s,]+/)
            .filter(Boolean) ?? [],
      );
}
