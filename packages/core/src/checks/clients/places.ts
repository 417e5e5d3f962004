// Where a client looks, and the files that lie just beside it.
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, isInside, joinPath, nameOf } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { isSample, whyFileLeftOut } from "../packs/left-out.js";
import type { Fault, Part, PartKind, Scene } from "./client.js";
import { hasOwnServers } from "./servers.js";

/** The paths of some names in one folder, which are written with spaces between them. */
export const within = (folder: string, names: string): string[] => names.split(" ").map((name) => `${folder}/${name}`);

export const isRepositorysOwn = (tree: Tree, path: string): boolean =>
  whyFileLeftOut(path) === undefined && !isSample(tree, path);

/** A page for people, or one that the others share. */
export const isAside = (path: string): boolean => /^(?:[._]|(?:[A-Z_-]+|readme|index)\.\w+$)/.test(nameOf(path));

function readable({ tree, unread }: Scene, paths: readonly string[]): SourceFile[] {
  const files = tree.readAll(paths);
  unread?.push(...files.filter(({ unreadable }) => unreadable));
  return files.filter(({ unreadable }) => !unreadable);
}

export function readIn(scene: Scene, ...paths: string[]): SourceFile[] {
  return readable(
    scene,
    paths.map((path) => joinPath(scene.root, path)),
  );
}

/** The files below these folders of a project that have one of the endings. */
export function filesIn(scene: Scene, folders: readonly string[], ...endings: string[]): SourceFile[] {
  const paths = folders.flatMap((folder) => scene.tree.filesUnder(joinPath(scene.root, folder)));
  return readable(
    scene,
    paths.filter((path) => endings.some((ending) => path.endsWith(ending))),
  );
}

/** Whether a folder is a skill's, or lies in one. Even an AGENTS.md there is only a page of that skill. */
export const isInSkill = (tree: Tree, folder: string): boolean =>
  folder !== "" && (tree.isListed(`${folder}/SKILL.md`) || isInSkill(tree, folderOf(folder)));

/** The files of a name anywhere in a project. A name may start with folders. */
export function filesCalled({ tree, root }: Scene, name: string): string[] {
  return tree
    .filesNamed(nameOf(name))
    .filter((path) => isInside(path, root) && `/${path}`.endsWith(`/${name}`) && tree.hasFile(path))
    .filter((path) => isRepositorysOwn(tree, path) && !isInSkill(tree, folderOf(path)));
}

/** A file that the client passes over for its name or place. */
export function misplaced(
  kind: PartKind,
  { root }: Scene,
  path: string,
  fault: Pick<Fault, "reason" | "hint"> & Partial<Fault>,
): Part {
  return { kind, path, folder: root, faults: [{ code: "NEVER_LOADED", item: "place", at: lineIn(path), ...fault }] };
}

/** The pages in a folder that looks like another client's folder of rules. */
export function unreadRulesIn(scene: Scene, folder: string, reason: string, hint: string): Part[] {
  return filesIn(scene, [folder], ".md")
    .filter(({ path }) => !isAside(path) && folderOf(path) === joinPath(scene.root, folder))
    .map(({ path }) => misplaced("rule", scene, path, { reason, hint, atMost: "warning" }));
}

export interface Stray extends Pick<Fault, "atMost"> {
  readonly kind: PartKind;
  /** The files that people write by mistake, and what the client reads instead. */
  readonly paths: readonly string[];
  readonly right: string;
  /** A word by which such a file shows what it is meant to be. */
  readonly clue?: string;
}

export function straysIn(scene: Scene, strays: readonly Stray[]): Part[] {
  const { tree, root } = scene;
  return strays.flatMap(({ kind, paths, right, clue = "", atMost }) =>
    readIn(scene, ...paths).flatMap((file) => {
      const { path } = file;
      const proper = tree.read(joinPath(root, right));
      const isLost =
        kind === "server" ? hasOwnServers(file, proper) : file.includes(clue) && proper?.contentId !== file.contentId;
      if (!isLost || tree.realPath(path) !== path) return [];
      return misplaced(kind, scene, path, {
        reason: `it reads ${right}, and not ${path.slice(root ? root.length + 1 : 0)}`,
        hint: `Move what it holds to ${joinPath(root, right)}.`,
        // Beside the right one, it may be a page for people.
        atMost: proper && kind === "instructions" ? "warning" : atMost,
      });
    }),
  );
}

export interface WrongEnding extends Pick<Fault, "atMost"> {
  readonly kind: PartKind;
  readonly folder: string;
  readonly wrong: readonly string[];
  readonly right: string;
  /** Whether a file is meant to be loaded. By default all are, but for those that lie aside. */
  readonly isMeant?: (file: SourceFile) => boolean;
}

export const hasFrontMatter = (file: SourceFile): boolean => frontMatterOf(file) !== undefined;

export function wrongEndingsIn(scene: Scene, all: readonly WrongEnding[]): Part[] {
  return all.flatMap(({ kind, folder, wrong, right, isMeant = () => true, atMost }) =>
    filesIn(scene, [folder], ...wrong).flatMap((file) => {
      const { path } = file;
      const ending = wrong.find((one) => path.endsWith(one)) ?? "";
      const mended = path.slice(0, -ending.length) + right;
      if (path.endsWith(right) || isAside(path) || scene.tree.hasFile(mended) || !isMeant(file)) return [];
      // A plain page may be for people, and a folder inside may hold what the others refer to.
      const isPlainPage = ending === ".md" && !hasFrontMatter(file);
      const isSameFormat = [right, ending].every((one) => one.toLowerCase().includes(".md"));
      return misplaced(kind, scene, path, {
        reason: `it reads only ${right} files in ${folder}`,
        hint: `${isSameFormat ? "Rename it to" : "Rewrite it as"} ${nameOf(mended)}.`,
        atMost: !isPlainPage ? atMost : folderOf(path) === joinPath(scene.root, folder) ? "warning" : "advisory",
      });
    }),
  );
}

export function firstLineOf(file: SourceFile): string | undefined {
  return asText(file.text.slice(frontMatterOf(file)?.bodyStart).trimStart().split("\n", 1).join());
}

/** An agent or a command in Markdown. */
export function definitionIn(kind: PartKind, { root }: Scene, file: SourceFile, faults: readonly Fault[] = []): Part {
  const { name, description } = frontMatterOf(file)?.data ?? {};
  const stem = nameOf(file.path).split(".", 1).join();
  return { kind, path: file.path, folder: root, name: asText(name) ?? stem, description: asText(description), faults };
}
