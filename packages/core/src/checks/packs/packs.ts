import { posix } from "node:path";
import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import type { Target } from "../../engine/rule.js";
import { pathMatcher } from "../../parse/globs.js";
import { folderOf, isInside, isMarkdown, joinPath, nameOf } from "../../parse/paths.js";
import { unique, uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { findPlugins, hasAgents, isDeclared, layoutOf, type Plugin, type Plugins } from "../clients/claude/plugins.js";
import { isMarkedIn, LOOSE_LAYOUT, MANIFEST_LAYOUTS, PROJECT_LAYOUT, projectLayoutIn } from "./layouts.js";
import { isPageOfSkill, isSample, type LeftOut, whyLeftOut } from "./left-out.js";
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
    /** The plugin's folder, which `${CLAUDE_PLUGIN_ROOT}` stands for, or the project's. */
    readonly root = "",
    readonly plugin?: Plugin,
  ) {
    const once = (paths: string[]): string[] => {
      const links = new Set(paths.filter((path) => tree.realPath(path) !== path));
      if (links.size === 0) return unique(paths);
      // Of a file and a link to it, the file's own name stays.
      return uniqueBy([...paths.filter((path) => !links.has(path)), ...links], (path) => tree.ownPath(path));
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

    // What a configuration or a manifest names is checked wherever it lies.
    const isOwn = (path: string): boolean =>
      layout.name !== PROJECT_LAYOUT.name || whyLeftOut(tree, folderOf(path)) === undefined;
    this.skills = once((layout.skills ?? []).flatMap((folder) => skillFiles(folder, 0)))
      .filter((path) => isOwn(path))
      .map((path) => {
        const name = nameOf(folderOf(path));
        return { kind: "skill", name, subject: name || path, path, pack: this };
      });
    this.agents = documents("agent", layout.agents);
    this.commands = documents("command", layout.commands);
    this.settingsPaths = (layout.settings ?? []).filter((path) => tree.hasFile(path));
  }
}

/** Every skill pack of a tree. Finding them reads only the plugins' manifests, and agents where nothing else marks a plugin. */
export class Packs {
  readonly all: readonly Pack[];
  readonly plugins: Plugins;
  readonly skills: readonly Definition[];
  readonly agents: readonly Definition[];
  readonly commands: readonly Definition[];
  readonly leftOut: readonly { readonly path: string; readonly why: LeftOut }[];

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
      ...this.plugins.plugins.map((plugin) => new Pack(configured(layoutOf(plugin, tree)), tree, plugin.root, plugin)),
      new Pack(configured(PROJECT_LAYOUT), tree),
      ...nestedProjects(tree).map((root) => new Pack(projectLayoutIn(root), tree, root)),
    ];
    const isReal = (pack: Pack): boolean =>
      pack.skills.length + pack.settingsPaths.length > 0 ||
      (pack.plugin
        ? isDeclared(pack.plugin) || hasAgents(tree, pack.root)
        : pack.agents.length + pack.commands.length > 0);
    const placed = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];
    const taken = new Set(placed.flatMap((pack) => pack.skills.map(({ path }) => tree.realPath(path))));
    const others = tree
      .filesNamed("SKILL.md")
      .filter(
        (path) =>
          !taken.has(tree.realPath(path)) &&
          nameOf(tree.realPath(path) ?? "") === "SKILL.md" &&
          !isSample(tree, path) &&
          !isPageOfSkill(tree, path),
      );
    const pluginRoots = new Set(placed.flatMap(({ plugin, root }) => (isDeclared(plugin) ? root : [])));
    const whyNot = (path: string): LeftOut | undefined =>
      pluginRoots.has(folderOf(path)) ? "a copy that its plugin does not load" : whyLeftOut(tree, folderOf(path));
    this.leftOut = others.flatMap((path) => {
      const why = whyNot(path);
      return why ? { path, why } : [];
    });
    const loose = others.filter((path) => whyNot(path) === undefined).sort();
    this.all = loose.length > 0 ? [...placed, new Pack({ name: LOOSE_LAYOUT, skills: loose }, tree)] : placed;

    // A skill that is a plugin of its own belongs to that, not to the folder of skills around it.
    const innermostFirst = this.all.toSorted(
      (a, b) => Number(isDeclared(b.plugin)) * b.root.length - Number(isDeclared(a.plugin)) * a.root.length,
    );
    const once = (pick: (pack: Pack) => readonly Definition[]): Definition[] =>
      uniqueBy(innermostFirst.flatMap(pick), ({ path }) => tree.ownPath(path));
    this.skills = once((pack) => pack.skills);
    this.agents = once((pack) => pack.agents);
    this.commands = once((pack) => pack.commands);
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && this.plugins.marketplaces.length === 0;
  }

  get layoutNames(): string[] {
    return unique([
      ...(this.plugins.marketplaces.length > 0 ? ["marketplace"] : []),
      ...this.all.map(({ layout }) => layout.name),
    ]);
  }
}

const PROJECT_PART = /^(?:skills|agents|commands|settings\.json)\b/;

/** The folders below the root that have a .claude or .agents of their own. */
function nestedProjects(tree: Tree): string[] {
  const roots = [".claude", ".agents"]
    .flatMap((name) => tree.foldersNamed(name))
    .filter((folder) => folder.includes("/") && tree.children(folder).some((name) => PROJECT_PART.test(name)))
    .map(folderOf);
  return unique(roots)
    .filter(
      (root) => whyLeftOut(tree, `${root}/.claude`) === undefined && !isSample(tree, `${root}/.claude/settings.json`),
    )
    .sort();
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
