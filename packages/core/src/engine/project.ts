import { memo } from "../support/memo.js";
import type { Tree } from "../tree/tree.js";
import type { Config } from "./config.js";

/** A tree under a configuration. Each subject memoises its own model on it. */
export class Project {
  private constructor(
    readonly tree: Tree,
    readonly config: Config,
  ) {}

  static readonly #shared = memo((config: Config) => memo((tree: Tree) => new Project(tree, config)));

  /** The same object for the same tree and configuration, so that a run builds each model once. */
  static of(tree: Tree, config: Config): Project {
    return Project.#shared(config)(tree);
  }
}
