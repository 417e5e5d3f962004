// Which clients a repository uses, and in which of its folders.
import type { Project } from "../../engine/project.js";
import { globMatcher } from "../../parse/globs.js";
import { folderOf, joinPath } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { whyLeftOut } from "../packs/left-out.js";
import { CLIENTS } from "./catalogue.js";
import type { Client, Scene } from "./client.js";
import { isRepositorysOwn } from "./places.js";
import { clientSettings } from "./settings.js";

export interface Use {
  readonly client: Client;
  /** The folders of the projects that use it. */
  readonly roots: readonly string[];
  /** The file or folder that shows it. */
  readonly shownBy: string;
  /** For a client that is only presumed, the paths that suggest it. */
  readonly hints?: readonly string[];
}

function isThere(tree: Tree, path: string): boolean {
  if (!path.includes("*")) return tree.has(path) || tree.isListed(path);
  return tree.filesUnder(folderOf(path)).some(globMatcher([path]));
}

/** Each sign with its project. A guide in a lower folder belongs to the root's, and a hidden folder makes one of its own. */
function signsIn(tree: Tree, signs: readonly string[]): { root: string; path: string }[] {
  return signs.flatMap((sign) => {
    const top = sign.split("/", 1).join();
    const isGuide = /^[A-Z]+\.md$/.test(sign);
    const below = isGuide
      ? tree
          .filesNamed(sign)
          .filter((path) => isRepositorysOwn(tree, path))
          .map((path) => ({ root: "", path }))
      : (top.startsWith(".") ? tree.foldersNamed(top) : [])
          .filter((folder) => folder !== top && isRepositorysOwn(tree, `${folder}/x`) && !whyLeftOut(tree, folder))
          .map((folder) => ({ root: folderOf(folder), path: joinPath(folderOf(folder), sign) }));
    return [{ root: "", path: sign }, ...below].filter(({ path }) => isThere(tree, path));
  });
}

export const usesIn = memo(({ tree, config }: Project): Use[] => {
  const chosen = clientSettings(config).clients;
  const shown = CLIENTS.filter(({ id }) => chosen?.includes(id) ?? true).flatMap((client): Use | [] => {
    const signs = signsIn(tree, client.signs);
    const isAtRoot = chosen !== undefined || signs.some(({ root }) => root === "");
    const hinted = isAtRoot ? signsIn(tree, client.hints ?? []) : [];
    const roots = unique([...(isAtRoot ? [""] : []), ...[...signs, ...hinted].map(({ root }) => root)]).sort();
    const shownBy = chosen ? config.at().file : (signs.find(({ root }) => root === roots[0])?.path ?? "");
    return roots.length > 0 ? { client, roots, shownBy } : [];
  });
  if (chosen) return shown;
  const explained = shown.flatMap(({ client, roots }) => (roots.includes("") ? (client.alsoReads ?? []) : []));
  return CLIENTS.flatMap((client): Use | [] => {
    const use = shown.find((one) => one.client === client);
    if (use?.roots.includes("")) return use;
    const signs = signsIn(tree, client.hints?.filter((hint) => !explained.includes(hint)) ?? []);
    const [first] = signs;
    if (!first) return use ?? [];
    const roots = unique([...signs.map(({ root }) => root), ...(use?.roots ?? [])]).sort();
    return { client, roots, shownBy: first.path, hints: [...signs.map(({ path }) => path), ...(use?.roots ?? [])] };
  });
});

export function scenesOf(project: Project, { roots }: Use, more?: Pick<Scene, "at" | "unread">): Scene[] {
  const uses: Scene["uses"] = (id) => usesIn(project).some(({ client }) => client.id === id);
  return roots.map((root) => ({ project, tree: project.tree, root, uses, ...more }));
}

/** The pages that the configuration of a client in use names. */
export function configuredPagesOf(project: Project): string[] {
  return usesIn(project)
    .flatMap((use) => scenesOf(project, use).flatMap((scene) => use.client.configuredPages?.(scene) ?? []))
    .filter((path) => project.tree.hasFile(path));
}
