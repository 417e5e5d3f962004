import type { Config } from "../engine/config.js";
import { timestamp } from "../parse/dates.js";
import { joinPath, nameOf } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { tryStored } from "../parse/stored.js";
import { groupBy } from "../support/lists.js";
import type { Tree } from "../tree/tree.js";
import { ledgerSettings } from "./settings.js";
import { type Snapshot, snapshotSchema } from "./snapshot-schema.js";

export interface StoredSnapshot {
  readonly path: string;
  readonly snapshot: Snapshot;
}

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/;

function momentOf(path: string): number {
  return NAME.test(nameOf(path)) ? Date.parse(nameOf(path).replace(NAME, "$1:$2:$3Z")) : NaN;
}

/** The snapshots of the checkout and of the ledger branch together. The first tree wins a tie. */
export class StoredSnapshots {
  /** Oldest first. */
  readonly paths: readonly string[];
  readonly #treeOf = new Map<string, Tree>();

  constructor(
    trees: readonly Tree[],
    private readonly config: Config,
  ) {
    for (const tree of trees.toReversed()) {
      const paths = tree
        .children(ledgerSettings(config).paths.snapshots)
        .map((name) => joinPath(ledgerSettings(config).paths.snapshots, name));
      for (const path of paths) if (momentOf(path) > 0 && tree.hasFile(path)) this.#treeOf.set(path, tree);
    }
    this.paths = [...this.#treeOf.keys()].sort();
  }

  /** The newest that can be read, and why any newer one cannot. */
  newest(): { found?: StoredSnapshot; faults: string[] } {
    const faults: string[] = [];
    for (const path of this.paths.toReversed()) {
      const file = this.#treeOf.get(path)?.read(path);
      const result = file && tryStored(file, snapshotSchema);
      if (result?.data) return { found: { path, snapshot: result.data }, faults };
      if (result) faults.push(result.why);
    }
    return { faults };
  }

  /** Every one that can be read, oldest first. */
  all(): StoredSnapshot[] {
    for (const [tree, paths] of groupBy(this.paths, (path) => this.#treeOf.get(path))) tree?.readAll(paths);
    const files = this.paths.flatMap((path): SourceFile | [] => this.#treeOf.get(path)?.read(path) ?? []);
    return files.flatMap((file) => {
      const { data } = tryStored(file, snapshotSchema);
      return data ? { path: file.path, snapshot: data } : [];
    });
  }

  /** The path for a new snapshot. It sorts after every stored one, even when two runs share a second. */
  nextPath(now: number): string {
    const moment = Math.max(now, momentOf(this.paths.at(-1) ?? "") + 1000 || 0);
    return joinPath(ledgerSettings(this.config).paths.snapshots, `${timestamp(moment).replaceAll(":", "-")}.json`);
  }
}
