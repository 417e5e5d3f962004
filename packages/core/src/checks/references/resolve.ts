import { posix } from "node:path";
import { folderOf, isInside, linkTargets, nameOf, treePath } from "../../parse/paths.js";
import { groupBy, unique } from "../../support/lists.js";
import type { Tree } from "../../tree/tree.js";
import { LOOSE_LAYOUT } from "../packs/layouts.js";
import type { Mention } from "./mentions.js";
import type { Page } from "./pages.js";

const PACKAGE_FILES = ["package.json", "pyproject.toml", "Cargo.toml", "go.mod", "composer.json", "pom.xml", "Gemfile"];

/** The nearest folder at or above one that is a package. */
function packageFolder(tree: Tree, start: string): string {
  let folder = start;
  while (folder !== "" && !PACKAGE_FILES.some((name) => tree.source.entries.has(`${folder}/${name}`)))
    folder = folderOf(folder);
  return folder;
}

/** The folders that a page's paths may count from, the nearest first. */
export class Bases {
  readonly folder: string;
  /** Those that travel with the page when it is installed. */
  readonly own: readonly string[];
  readonly all: readonly string[];

  constructor(
    private readonly page: Page,
    tree: Tree,
  ) {
    const { path, skillFolder, pack, projectFolder } = page;
    this.folder = folderOf(path);
    const plugin = pack?.plugin?.root ? [pack.root] : [];
    this.own = unique([
      this.folder,
      folderOf(tree.realPath(path) ?? path),
      ...(skillFolder === undefined ? [] : [skillFolder]),
      ...plugin,
      ...(pack?.layout.shared ?? []),
    ]);
    const skillHomes = pack && pack.layout.name !== LOOSE_LAYOUT ? (pack.layout.skills ?? []).slice(0, 2) : [];
    // Skills name their neighbours, and an instruction file its own folder, by a path from the folder above.
    this.all = unique([
      ...this.own,
      packageFolder(tree, this.folder),
      projectFolder,
      "",
      folderOf(skillFolder ?? this.folder),
      ...skillHomes,
    ]);
  }

  of({ from, written }: Mention): readonly string[] {
    const { skillFolder = this.folder, pack, projectFolder } = this.page;
    const root = pack?.plugin ? pack.root : "";
    if (written.startsWith("/")) return unique([projectFolder, ""]);
    if (from === undefined) return this.all;
    // {baseDir} means the skill's folder, but is often taken for the plugin's. An agent gets it from the skill that calls it.
    const callers = this.page.skillFolder === undefined ? (pack?.skills ?? []).map(({ path }) => folderOf(path)) : [];
    return unique(
      from === "skill" ? [skillFolder, root, ...callers] : from === "plugin" ? [root] : [projectFolder, ""],
    );
  }
}

export interface Reading {
  readonly base: string;
  readonly path: string;
}

/** The paths of the repository that a mention may mean. */
export function readingsOf(written: string, bases: readonly string[]): Reading[] {
  const targets = linkTargets(written.startsWith("/") ? written.slice(1) : written);
  const readings: Reading[] = [];
  for (const base of bases)
    for (const target of targets) {
      const path = treePath(target, base);
      if (path !== undefined) readings.push({ base, path });
    }
  return readings;
}

export const withoutLeadingDots = (written: string): string => written.replace(/^(?:\.{1,2}\/)+/, "");

/** Whether a file's path ends in the written one, which may count from a folder that the text around it names. */
export function endsSomePath(tree: Tree, written: string): boolean {
  const tail = withoutLeadingDots(written);
  return tree.filesNamed(nameOf(tail)).some((path) => path.endsWith(`/${tail}`) || path.endsWith(` ${tail}`));
}

/** The files of a path's name that share the most of its last folders, and how many names they share. */
export function closestNamesakes(tree: Tree, written: string): { paths: string[]; sharedNames: number } {
  const names = written.split("/").reverse();
  const groups = groupBy(tree.filesNamed(nameOf(written)), (path) => {
    const own = path.split("/").reverse();
    const first = names.findIndex((name, n) => name !== own[n]);
    return first < 0 ? names.length : first;
  });
  const sharedNames = Math.max(0, ...groups.keys());
  return { paths: groups.get(sharedNames) ?? [], sharedNames };
}

/** How to write a path in a mention's place, in that mention's style. */
export function rewritten(
  { written, form, from }: Mention,
  path: string,
  base: string,
  pageFolder: string,
): string | undefined {
  const isRelative = form === "link" || form === "import" || written.startsWith("../");
  if (from !== undefined && !isInside(path, base)) return undefined;
  const start = isInside(path, base) ? base : isRelative ? pageFolder : "";
  const relative = posix.relative(`/${start}`, `/${path}`);
  const lead = /^\.?\//.exec(written)?.[0] ?? "";
  const text = (relative.startsWith("../") ? "" : lead) + relative + (written.endsWith("/") ? "/" : "");
  return form === "link" && !written.includes(" ") ? text.replaceAll(" ", "%20") : text;
}

/** Two files with such a name have nothing to do with each other. */
export const isGeneric = (path: string): boolean =>
  /^(?:settings|config|index|main|app|mod|lib|types?|utils?|readme|package|setup|schema|styles?|client|server|routes?|page|layout|__init__|skill)\./i.test(
    nameOf(path),
  );
