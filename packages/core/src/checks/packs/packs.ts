import { posix } from "node:path";
import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import type { Target } from "../../engine/rule.js";
import { pathMatcher } from "../../parse/globs.js";
import { folderOf, isInside, isMarkdown, joinPath, nameOf } from "../../parse/paths.js";
import { unique, uniqueBy } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { isMarkedIn, MANIFEST_LAYOUTS, PROJECT_LAYOUT } from "./layouts.js";
import { findPlugins, hasAgents, layoutOf, type Plugin, type Plugins } from "./plugins.js";
import { type Layout, packSettings } from "./settings.js";

/** A skill, an agent or a command. */
export interface Definition extends Target {
  readonly kind: "skill" | "agent" | "command";
  /** A skill's folder name, or the file's name without its ending. */
  readonly name: string;
  readonly pack: Pack;
}

/** Skills may be sorted into folders, but not deeper than this. */
const MAX_SKILL_DEPTH = 3;
const isSkillFile = (name: string): boolean => name.toLowerCase() === "skill.md";

/** The files that one layout describes. */
export class Pack {
  readonly skills: readonly Definition[];
  readonly agents: readonly Definition[];
  readonly commands: readonly Definition[];
  readonly settingsPaths: readonly string[];

  constructor(
    readonly layout: Layout,
    tree: Tree,
    readonly plugin?: Plugin,
  ) {
    const once = (paths: string[]): string[] => {
      const links = new Set(paths.filter((path) => tree.realPath(path) !== path));
      if (links.size === 0) return unique(paths);
      // Of a file and a link to it, the file's own name stays.
      return uniqueBy([...paths.filter((path) => !links.has(path)), ...links], (path) => tree.realPath(path) ?? path);
    };
    const skillFiles = (path: string, depth: number): string[] => {
      if (isSkillFile(nameOf(path))) return tree.hasFile(path) ? [path] : [];
      const names = tree.children(path);
      const own = names.find(isSkillFile);
      if (own !== undefined) return skillFiles(joinPath(path, own), depth);
      return depth < MAX_SKILL_DEPTH
        ? names.filter((name) => !name.startsWith("_")).flatMap((name) => skillFiles(joinPath(path, name), depth + 1))
        : [];
    };
    const documents = (kind: "agent" | "command", places: readonly string[] = []): Definition[] =>
      once(places.flatMap((place) => (tree.hasFolder(place) ? tree.filesUnder(place) : [place])))
        .filter(
          (path) =>
            isMarkdown(path) && tree.hasFile(path) && !/^(?:(?:readme|claude|agents)\.md$|_)/i.test(nameOf(path)),
        )
        .map((path) => ({ kind, name: posix.parse(path).name, subject: path, path, pack: this }));

    this.skills = once((layout.skills ?? []).flatMap((folder) => skillFiles(folder, 0))).map((path) => {
      const name = nameOf(folderOf(path));
      return { kind: "skill", name, subject: name || path, path, pack: this };
    });
    this.agents = documents("agent", layout.agents);
    this.commands = documents("command", layout.commands);
    this.settingsPaths = (layout.settings ?? []).filter((path) => tree.hasFile(path));
  }

  /** The folder that `${CLAUDE_PLUGIN_ROOT}` stands for. */
  get root(): string {
    return this.plugin?.root ?? "";
  }
}

/** Every skill pack of a tree. Finding them reads only the plugins' manifests, and agents where nothing else marks a plugin. */
export class Packs {
  readonly all: readonly Pack[];
  readonly plugins: Plugins;
  readonly skills: readonly Definition[];
  readonly agents: readonly Definition[];
  readonly commands: readonly Definition[];

  /** Whether a path is one that the rules about packs read. */
  readonly owns = (path: string): boolean => /(?:^|\/)\.claude-plugin\//.test(path) || this.#owned()(path);
  readonly #owned = lazy(() => {
    const places = this.all.flatMap(({ layout }) => [
      layout.skills,
      layout.agents,
      layout.commands,
      layout.settings,
      layout.manifest,
      layout.partial_manifests,
      layout.hooks,
      layout.installers?.map(({ file }) => file),
      layout.installer_sources,
      layout.hooks_copy?.file,
      layout.version_file && [layout.version_file, joinPath(folderOf(layout.version_file), "package.json")],
    ]);
    return pathMatcher(places.flat().filter((place) => place !== undefined));
  });

  constructor(tree: Tree, config: Config) {
    const configured = (layout: Layout): Layout => ({
      ...layout,
      ...packSettings(config).layouts.find(({ name }) => name === layout.name),
    });
    const builtIn = [PROJECT_LAYOUT, ...MANIFEST_LAYOUTS, { name: "plugin" }].map(({ name }) => name);
    this.plugins = findPlugins(tree);
    const described = [
      ...packSettings(config).layouts.filter(({ name }) => !builtIn.includes(name)),
      ...MANIFEST_LAYOUTS.map(configured).filter((layout) => isMarkedIn(tree, layout)),
    ];
    const found = [
      ...this.plugins.plugins.map((plugin) => new Pack(configured(layoutOf(plugin)), tree, plugin)),
      new Pack(configured(PROJECT_LAYOUT), tree),
    ];
    const isReal = (pack: Pack): boolean =>
      pack.skills.length + pack.settingsPaths.length > 0 ||
      (pack.plugin
        ? (pack.plugin.manifest ?? pack.plugin.entries[0]) !== undefined || hasAgents(tree, pack.root)
        : pack.agents.length + pack.commands.length > 0);
    this.all = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];

    const once = (pick: (pack: Pack) => readonly Definition[]): Definition[] =>
      uniqueBy(this.all.flatMap(pick), ({ path }) => tree.realPath(path) ?? path);
    this.skills = once((pack) => pack.skills);
    this.agents = once((pack) => pack.agents);
    this.commands = once((pack) => pack.commands);
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && !this.plugins.marketplace;
  }

  get layoutNames(): string[] {
    return unique([...(this.plugins.marketplace ? ["marketplace"] : []), ...this.all.map(({ layout }) => layout.name)]);
  }
}

export const packsOf = memo(({ tree, config }: Project): Packs => new Packs(tree, config));

/** The files that a layout names by path or glob. */
export function filesMatching(tree: Tree, patterns: readonly string[] = []): string[] {
  const matches = pathMatcher(patterns);
  const folders = patterns.map((pattern) => folderOf(pattern.replace(/[*?[{].*/, "x")));
  return unique(
    folders.flatMap((folder) => tree.filesUnder(folder).filter((path) => isInside(path, folder) && matches(path))),
  );
}
