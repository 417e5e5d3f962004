import type { SourceFile } from "../parse/source-file.js";
import type { LostDefinitions } from "./lost-definitions.js";
import type { Reads } from "./reads.js";
import { Tree } from "./tree.js";
import type { Entry, TreeSource } from "./tree-source.js";

/** Answers as the tree inside it does, and notes each question. */
export class WatchedTree extends Tree {
  constructor(
    private readonly tree: Tree,
    private readonly reads: Reads,
  ) {
    super(tree.source);
  }

  /** Any question that has no method here goes through the source, and so counts as one about everything. */
  override get source(): TreeSource {
    this.reads.note("everything");
    return this.tree.source;
  }

  override has(path: string): boolean {
    this.reads.note("place", path);
    return this.tree.has(path);
  }

  override hasFile(path: string): boolean {
    this.reads.note("place", path);
    return this.tree.hasFile(path);
  }

  override hasFolder(path: string): boolean {
    this.reads.note("place", path);
    return this.tree.hasFolder(path);
  }

  override realPath(path: string): string | undefined {
    this.reads.note("place", path);
    return this.tree.realPath(path);
  }

  override isListed(path: string): boolean {
    this.reads.note("place", path);
    return this.tree.isListed(path);
  }

  /** Needs no note: a change to any link or submodule affects every reader. */
  override links(): readonly string[] {
    return this.tree.links();
  }

  override paths(): readonly string[] {
    this.reads.note("paths");
    return this.tree.paths();
  }

  override filesNamed(name: string): readonly string[] {
    this.reads.note("named", name);
    return this.tree.filesNamed(name);
  }

  override foldersNamed(name: string): readonly string[] {
    this.reads.note("named", name);
    return this.tree.foldersNamed(name);
  }

  override hasNameLike(name: string): boolean {
    this.reads.note("nameLike", name);
    return this.tree.hasNameLike(name);
  }

  override filesEndingIn(ending: string): readonly string[] {
    this.reads.note("endingIn", ending);
    return this.tree.filesEndingIn(ending);
  }

  override hasEnding(ending: string): boolean {
    this.reads.note("hasEnding", ending);
    return this.tree.hasEnding(ending);
  }

  override children(folder: string): readonly string[] {
    this.reads.note("children", folder);
    return this.tree.children(folder);
  }

  override filesUnder(folder: string): string[] {
    this.reads.note("filesUnder", folder);
    return this.tree.filesUnder(folder);
  }

  override otherCase(path: string): string | undefined {
    this.reads.note("otherCase", path);
    return this.tree.otherCase(path);
  }

  override pathsNotIn(other: Tree): readonly string[] {
    this.reads.note("removals");
    return this.tree.pathsNotIn(other);
  }

  override definitionsNotIn(other: Tree, pages: readonly string[]): LostDefinitions {
    for (const path of pages) this.reads.note("definitions", path);
    return this.tree.definitionsNotIn(other, pages);
  }

  override entryOf(path: string): Entry | undefined {
    this.#noteFile(path);
    return this.tree.entryOf(path);
  }

  override read(path: string): SourceFile | undefined {
    this.#noteFile(path);
    return this.tree.read(path);
  }

  override readAll(paths: readonly string[]): SourceFile[] {
    for (const path of paths) this.#noteFile(path);
    return this.tree.readAll(paths);
  }

  override whyUnread(path: string): string | undefined {
    return this.tree.whyUnread(path);
  }

  /** The tree from which to read a folder's files, where each is judged apart from the others. */
  forSeparateFiles(folder: string): Tree {
    this.reads.note("separate", folder);
    return this.tree;
  }

  #noteFile(path: string): void {
    const real = this.tree.realPath(path);
    if (real !== path) this.reads.note("place", path);
    if (real !== undefined) this.reads.note("file", real);
  }
}
