import { posix } from "node:path";
import { folderOf, isInside, joinPath, linkTargets, nameOf, treePath } from "../../../parse/paths.js";
import { unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { pathsEndingIn } from "../../../tree/tails.js";
import type { Tree } from "../../../tree/tree.js";
import { LOOSE_LAYOUT } from "../../packs/layouts.js";
import type { Claim, Found, Site } from "../claim.js";
import { hasEnding, isWellKnownName } from "./words.js";

const PACKAGE_FILES = ["package.json", "pyproject.toml", "Cargo.toml", "go.mod", "composer.json", "pom.xml", "Gemfile"];
export const SKILL_FOLDERS = ["references", "reference", "templates", "assets", "scripts"];
const PLUGIN_FOLDERS = ["skills", "agents", "commands", "hooks", "references"];

/** The nearest folder at or above one that is a package. */
function packageFolder(tree: Tree, start: string): string {
  let folder = start;
  while (folder !== "" && !PACKAGE_FILES.some((name) => tree.isListed(`${folder}/${name}`))) folder = folderOf(folder);
  return folder;
}

/** The folders that a page's paths may count from, the nearest first. Its `own` travel with it when it is installed. */
export const foldersOf = memo(({ page, project: { tree } }: Site) => {
  const { path, skillFolder, pack, projectFolder } = page;
  const beside = unique([folderOf(path), folderOf(tree.ownPath(path))]);
  const plugin = pack?.plugin ? [pack.root] : [];
  const own = unique([...beside, skillFolder ?? folderOf(path), ...plugin, ...(pack?.layout.shared ?? [])]);
  // Skills name their neighbours, and an instruction file its own folder, by a path from the folder above.
  const homes = pack && pack.layout.name !== LOOSE_LAYOUT ? (pack.layout.skills ?? []).slice(0, 2) : [];
  const above = [folderOf(skillFolder ?? folderOf(path)), ...homes];
  return { beside, own, all: unique([...own, packageFolder(tree, folderOf(path)), projectFolder, "", ...above]) };
});

export const hasVariable = ({ from }: Claim): boolean => from !== undefined && from !== "cd";

export const isBare = ({ written, from, form }: Claim): boolean =>
  !written.includes("/") && !written.includes("\\") && from === undefined && form !== "link" && form !== "import";

/** Whether a shipped page that names this place means its own pack, and not the project of its user. */
function isOwn(place: string, { written }: Claim, site: Site): boolean {
  const { skillFolder, pack } = site.page;
  const isHidden = written.startsWith(".") && !written.startsWith("./") && !written.startsWith("../");
  if (skillFolder && isInside(place, skillFolder)) return !isHidden;
  const start = pack?.root ? pack.root.length + 1 : 0;
  const top = place.slice(start, Math.max(place.indexOf("/", start), start));
  if (skillFolder === "" && SKILL_FOLDERS.includes(top)) return true;
  if (isHidden || !written.includes("/") || !hasEnding(nameOf(place))) return false;
  const isAround = (folder: string): boolean => folder !== "" && isInside(place, folder);
  return PLUGIN_FOLDERS.includes(top) || foldersOf(site).own.some(isAround) || isAround(folderOf(skillFolder ?? ""));
}

/** The folders from which a claim may count. */
export function basesOf({ from, folder, written, form }: Claim, site: Site): { exact: string[]; loose: string[] } {
  const { skillFolder, pack, projectFolder, hasImports } = site.page;
  const { beside, all } = foldersOf(site);
  const root = pack?.plugin ? pack.root : "";
  // An agent or a command gets the variable from the skill that calls it.
  const skills = (): string[] =>
    skillFolder === undefined ? (pack?.skills ?? []).map(({ path }) => folderOf(path)) : [skillFolder];
  // A skill that another has among its pages is read with that one's folder.
  if (from === "SKILL_DIR")
    return { exact: skills(), loose: all.filter((base) => site.project.tree.hasFile(joinPath(base, "SKILL.md"))) };
  // No client fills {baseDir} in, and authors mean the skill or the plugin by it.
  if (from === "baseDir") return { exact: [...skills(), root], loose: [] };
  if (from === "PLUGIN_ROOT") return { exact: [root], loose: [] };
  if (from === "PROJECT_DIR" || from === "mdc" || written.startsWith("/"))
    return { exact: [projectFolder, ""], loose: [] };
  if (form === "link") return { exact: beside, loose: all };
  if (form === "import" && hasImports) return { exact: beside, loose: [] };
  if (folder === undefined) return { exact: all, loose: [] };
  // Each line of a block often starts again from the root, and a first `cd` enters the clone.
  const entered = folder
    .split("/")
    .flatMap((_name, n, names) => all.flatMap((base) => treePath(names.slice(n).join("/"), base) ?? []));
  const isAnother = from === "cd" || !entered.some((path) => site.project.tree.has(path));
  return isAnother ? { exact: entered, loose: all } : { exact: [...entered, ...all], loose: [] };
}

/** The places that a path may mean, the likeliest first. With `within`, only the first that this tree has. */
export function readingsOf(claim: Claim, site: Site, within?: Tree): Found[] {
  const { written, form, from } = claim;
  const { exact, loose } = basesOf(claim, site);
  const targets = linkTargets(written.startsWith("/") ? written.slice(1) : written);
  if (form === "link" && !hasEnding(written)) targets.push(`${written}.md`, `${written}.mdx`);
  const mayBeUsers =
    site.page.isShipped && form !== "link" && (from === undefined || from === "cd" || from === "PROJECT_DIR");
  const readings: Found[] = [];
  for (const bases of [exact, loose])
    for (const base of bases)
      for (const target of targets) {
        const place = treePath(target, base);
        if (place === undefined || within?.has(place) === false) continue;
        const fit = mayBeUsers && !isOwn(place, claim, site) ? "users" : bases === exact ? "exact" : "loose";
        readings.push({ is: "found", place, base, fit });
        if (within) return readings;
      }
  return readings;
}

/** A path without the dots before it and the slash after it. */
export function tailOf({ written }: Claim): string {
  return (linkTargets(written)[0] ?? written).replace(/^(?:\.{0,2}[/\\])+|[/\\]$/g, "").replaceAll("\\", "/");
}

/** The files or folders of a tree that end in a path which may count from a folder that the text around it names. */
export function tailsOf(claim: Claim, site: Site, tree: Tree, most: number): Found[] {
  const { written, form, from, rest } = claim;
  const isNamed = hasEnding(written) || written.includes("/") || written.startsWith(".") || isWellKnownName(written);
  if (form === "link" || from !== undefined || (form === "import" && site.page.hasImports) || !isNamed) return [];
  const tail = tailOf(claim);
  const { isShipped, skillFolder, pack } = site.page;
  const tails: Found[] = [];
  for (const place of pathsEndingIn(tree, tail)) {
    const isMeant = !isShipped || (isInside(place, skillFolder ?? pack?.root ?? "") && isOwn(place, claim, site));
    if (!isMeant || ((written.endsWith("/") || rest !== undefined) && tree.hasFile(place))) continue;
    tails.push({ is: "found", place, base: place.slice(0, Math.max(place.length - tail.length - 1, 0)), fit: "tail" });
    if (tails.length === most) break;
  }
  return tails;
}

/** How to write a place in a claim's stead, in that claim's style. */
export function spell(claim: Claim, site: Site, place: string, from?: string): string | undefined {
  const { written, form, folder } = claim;
  const { exact } = basesOf(claim, site);
  const isFixed = form === "link" || form === "import" || claim.from !== undefined || folder !== undefined;
  const preferred = from !== undefined && (!isFixed || exact.includes(from)) ? from : undefined;
  const isRelative = isFixed || written.startsWith("../");
  const base = [preferred, ...exact].find((one) => one !== undefined && (isRelative || isInside(place, one)));
  if (base === undefined || (hasVariable(claim) && !isInside(place, base))) return undefined;
  const relative = posix.relative(`/${base}`, `/${place}`);
  // A shell looks for a program without a slash on its PATH.
  const needed = claim.isProgram && !hasVariable(claim) && written.includes("/") && !relative.includes("/") ? "./" : "";
  const lead = ["./", "/"].find((start) => written.startsWith(start) && !relative.startsWith("../")) ?? needed;
  const text = lead + relative + (written.endsWith("/") ? "/" : "");
  if (relative === "") return undefined;
  return form === "link" && !written.includes(" ") ? text.replaceAll(" ", "%20") : text;
}
