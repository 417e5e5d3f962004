import { folderOf, isInside, joinPath, nameOf, treePath } from "../parse/paths.js";
import { SourceFile } from "../parse/source-file.js";
import { groupBy } from "../support/lists.js";
import { lazy, memo } from "../support/memo.js";
import { differenceOf } from "./difference.js";
import { lostAndSpelt, type LostDefinitions } from "./lost-definitions.js";
import type { Entry, TreeSource } from "./tree-source.js";

/** Where a path leads when that is past what the tree can see: a link that leaves it, or a submodule. */
const BEYOND = Symbol("beyond");
export const LEAVES = "lies behind a link or submodule that leaves the repository";
const MAX_LINK_HOPS = 40;
const NOT_ASCII = /[^ -~]/;

/** A read-only view of a repository's files. It follows links that stay inside, and no others. */
export class Tree {
  readonly #source: TreeSource;
  readonly #files = new Map<string, SourceFile>();
  readonly #folders = lazy(() => indexFolders(this.source.entries.keys()));
  readonly #detours = lazy(() => {
    const detours = new Map<string, Entry>();
    this.source.entries.forEach((entry, path) => {
      if (entry.kind !== "file") detours.set(path, entry);
    });
    this.source.preload?.([...detours].flatMap(([path, { kind }]) => (kind === "link" ? path : [])));
    return detours;
  });

  readonly #topsOfDetours = lazy(() => new Set([...this.#detours().keys()].map(topOf)));
  readonly #byName = lazy(() => groupBy(this.source.entries.keys(), nameOf));
  readonly #byEnding = lazy(() => groupBy(this.source.entries.keys(), endingOf));
  readonly #foldersByName = lazy(() => groupBy(this.#folders().keys(), nameOf));
  readonly #lowerCaseNames = lazy(
    () => new Set([...this.#byName().keys(), ...this.#foldersByName().keys()].map(foldName)),
  );
  readonly #sorted = memo((names: string[]) => names.toSorted());
  readonly #byLowerCase = memo((names: string[]) => groupBy(this.#sorted(names), (name) => name.toLowerCase()));

  /** The commit that it is, if it is one. */
  readonly commit: string | undefined;
  readonly isIndex: boolean;

  constructor(source: TreeSource) {
    this.#source = source;
    this.commit = source.commit;
    this.isIndex = source.isIndex === true;
  }

  get source(): TreeSource {
    return this.#source;
  }

  /** The path of every file, link and submodule. */
  paths(): readonly string[] {
    return [...this.source.entries.keys()];
  }

  /** Those of its paths that another tree lacks. */
  pathsNotIn(other: Tree): readonly string[] {
    return differenceOf(this, other).removed;
  }

  /** Those of its definitions that another tree lacks, and that one of these pages spells. */
  definitionsNotIn(other: Tree, pages: readonly string[]): LostDefinitions {
    return lostAndSpelt(this.source, other.source, () => this.readAll(pages));
  }

  /** The path of every link and submodule. */
  links(): readonly string[] {
    return [...this.#detours().keys()];
  }

  /** Whether a file, link or submodule has this very path, with no link on the way. */
  isListed(path: string): boolean {
    return this.source.entries.has(path);
  }

  /** What git knows of the file that a path leads to. */
  entryOf(path: string): Entry | undefined {
    return this.source.entries.get(this.ownPath(path));
  }

  /** Whether a file or folder is there. What lies beyond the tree counts as there, since its absence is not known. */
  has(path: string): boolean {
    return this.#resolve(path) !== undefined;
  }

  hasFile(path: string): boolean {
    const real = this.#resolve(path);
    return real === BEYOND || (real !== undefined && this.source.entries.has(real));
  }

  hasFolder(path: string): boolean {
    const real = this.realPath(path);
    return real !== undefined && !this.source.entries.has(real);
  }

  /** The path with its links followed, when that exists inside the tree. */
  realPath(path: string): string | undefined {
    const real = this.#resolve(path);
    return real === BEYOND ? undefined : real;
  }

  /** As `realPath`, but a path that leads to nothing in the tree stands for itself. */
  ownPath(path: string): string {
    return this.realPath(path) ?? path;
  }

  /** Whether no link or submodule lies on the way to a folder or inside it, so that each file there has one name. */
  isPlain(folder: string): boolean {
    return !this.links().some((path) => isInside(path, folder) || isInside(folder, path));
  }

  /** A file's own path, and those under which links lead to it. */
  namesOf(path: string): string[] {
    const linked = this.links().flatMap((link) => {
      const target = this.realPath(link);
      return target !== undefined && isInside(path, target)
        ? joinPath(link, path.slice(target ? target.length + 1 : 0))
        : [];
    });
    return [path, ...linked];
  }

  /** The files of one name, in any folder. */
  filesNamed(name: string): readonly string[] {
    return this.#byName().get(name) ?? [];
  }

  /** Whether any file or folder has this name, in any letter case. */
  hasNameLike(name: string): boolean {
    return this.#lowerCaseNames().has(foldName(name));
  }

  /** The files with one ending, such as `.md`, in any letter case. */
  filesEndingIn(ending: string): readonly string[] {
    return this.#byEnding().get(ending.toLowerCase()) ?? [];
  }

  hasEnding(ending: string): boolean {
    return this.filesEndingIn(ending).length > 0;
  }

  foldersNamed(name: string): readonly string[] {
    return this.#foldersByName().get(name) ?? [];
  }

  /** The names in a folder, sorted. */
  children(folder: string): readonly string[] {
    const real = this.realPath(folder);
    const names = real === undefined ? undefined : this.#folders().get(real);
    return names ? this.#sorted(names) : [];
  }

  /** Every file below a folder. What links make reachable twice is listed once, under its own name if it has one here. */
  filesUnder(folder: string): string[] {
    const files: string[] = [];
    const hasDetours = this.#detours().size > 0;
    const seen = new Set<string>();
    const links = [folder];
    const walk = (path: string, real: string | typeof BEYOND | undefined): void => {
      if (real === BEYOND) files.push(path);
      if (typeof real !== "string" || seen.size === seen.add(real).size) return;
      if (this.source.entries.has(real)) files.push(path);
      for (const name of this.#folders().get(real) ?? []) {
        const child = joinPath(real, name);
        const written = path === real ? child : joinPath(path, name);
        const kind = this.source.entries.get(child)?.kind;
        if (kind === "file" && !hasDetours) files.push(written);
        else if (kind === "link") links.push(written);
        else if (kind !== "submodule") walk(written, child);
      }
    };
    for (const path of links) walk(path, this.#resolve(path));
    return files.filter((path) => path !== folder).sort();
  }

  /** The existing path that differs from this one in letter case alone. */
  otherCase(path: string): string | undefined {
    let found = "";
    for (const part of path.split("/")) {
      const names = this.#folders().get(this.ownPath(found));
      const alike = names && this.#byLowerCase(names).get(part.toLowerCase());
      const name = alike?.includes(part) ? part : alike?.[0];
      if (name === undefined) return undefined;
      found = joinPath(found, name);
    }
    return found === path ? undefined : found;
  }

  read(path: string): SourceFile | undefined {
    const real = this.#resolve(path);
    if (real === undefined || (real !== BEYOND && !this.source.entries.has(real))) return undefined;
    let file = this.#files.get(path);
    if (!file) {
      file = real === BEYOND ? SourceFile.unreadable(path, LEAVES) : this.source.read(real).as(path);
      this.#files.set(path, file);
    }
    return file;
  }

  /** Whether git has a file with the line ends that it has here, and has not converted them at the checkout. */
  isAsStored(path: string): boolean {
    const stored = this.source.storedIdOf?.(this.ownPath(path));
    return stored === undefined || stored === this.read(path)?.id;
  }

  /** The path that a link names, whether or not that exists. */
  targetOf(link: string): string | undefined {
    return treePath(this.source.read(link).text, folderOf(link));
  }

  /** Why a file that was asked for could not be read. It reads nothing itself. */
  whyUnread(path: string): string | undefined {
    return this.#files.get(path)?.unreadable;
  }

  /** Reads in one batch, leaving out what is absent. */
  readAll(paths: readonly string[]): SourceFile[] {
    this.source.preload?.(paths.flatMap((path) => (this.#files.has(path) ? [] : (this.realPath(path) ?? []))));
    return paths.flatMap((path) => this.read(path) ?? []);
  }

  #resolve(path: string): string | typeof BEYOND | undefined {
    // Nothing is listed below a link, so a listed file or folder is its own real path.
    const kind = this.source.entries.get(path)?.kind;
    if (kind === "file" || (kind === undefined && this.#folders().has(path))) return path;
    // Nor can a path lead elsewhere when its folder is listed and it is no link itself.
    const isDirect =
      !this.#topsOfDetours().has(topOf(path)) || (kind === undefined && this.#folders().has(folderOf(path)));
    const real = isDirect ? path : this.#followLinks(path);
    if (typeof real !== "string" || this.#isKnown(real)) return real;
    // macOS and Linux spell the same accented name with different code points.
    return NOT_ASCII.test(real)
      ? [real.normalize("NFC"), real.normalize("NFD")].find((form) => this.#isKnown(form))
      : undefined;
  }

  #isKnown(path: string): boolean {
    return this.source.entries.has(path) || this.#folders().has(path);
  }

  #followLinks(path: string, hops = 0): string | typeof BEYOND | undefined {
    for (let end = -1; end < path.length;) {
      end = path.indexOf("/", end + 1);
      if (end < 0) end = path.length;
      const head = path.slice(0, end);
      const kind = this.#detours().get(head)?.kind;
      if (kind === "submodule") return BEYOND;
      if (kind !== "link") continue;
      if (hops === MAX_LINK_HOPS) return undefined;
      const target = this.targetOf(head);
      return target === undefined ? BEYOND : this.#followLinks(joinPath(target, path.slice(end + 1)), hops + 1);
    }
    return path;
  }
}

/** Fetches every tree's version of these files in one batch. */
export function preloadTogether([first, ...others]: readonly Tree[], paths: readonly string[]): void {
  first?.source.preload?.(
    paths,
    others.map(({ source }) => source),
  );
}

const foldName = (name: string): string => (NOT_ASCII.test(name) ? name.normalize() : name).toLowerCase();

function endingOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot).toLowerCase() : "";
}

function topOf(path: string): string {
  const slash = path.indexOf("/");
  return slash < 0 ? path : path.slice(0, slash);
}

function indexFolders(paths: Iterable<string>): Map<string, string[]> {
  const folders = new Map<string, string[]>([["", []]]);
  const add = (path: string): void => {
    const folder = folderOf(path);
    const names = folders.get(folder);
    if (names) names.push(nameOf(path));
    else {
      folders.set(folder, [nameOf(path)]);
      add(folder);
    }
  };
  for (const path of paths) add(path);
  return folders;
}
