import { join } from "node:path";
import * as z from "zod/mini";
import { isTextList } from "../support/values.js";
import { BUILD } from "../support/version.js";
import { Reads } from "../tree/reads.js";
import type { Tree } from "../tree/tree.js";
import { readCache, writeCache } from "./private-cache.js";
import type { Repository } from "./repository.js";

const schema = z.object({
  key: z.string(),
  commit: z.string().check(z.regex(/^[0-9a-f]+$/)),
  subjects: z.record(z.string(), z.record(z.string(), z.custom<string[]>(isTextList))),
});

/** What one subject has to look at, and where its questions are noted for the next commit. */
export interface Workload {
  /** Absent when the change can have affected anything. Empty when it cannot have affected the subject at all. */
  readonly focus?: readonly string[];
  readonly reads?: Reads;
}

/** What each subject's rules asked of an earlier commit, from which the commit hook knows what a change can affect. */
export class StoredReads {
  readonly #now = new Map<string, Reads>();
  #hasNews = false;

  private constructor(
    private readonly location: string,
    private readonly stamp: { key: string; commit: string },
    private readonly earlier?: { commit: string; tree: Tree; subjects: z.output<typeof schema>["subjects"] },
  ) {}

  /** Questions hold for one build and one configuration, which `configText` stands for. */
  static async open(repository: Repository, base: Tree, commit: string, configText: string): Promise<StoredReads> {
    const { gitFolder, prefix } = repository.requireCheckout();
    // Each worktree has its own, since it has its own HEAD.
    const location = join(gitFolder, "pmf", `reads-${encodeURIComponent(prefix)}.json`.replace("-.", "."));
    const stamp = { key: `${BUILD} ${configText}`, commit };
    const stored = readCache(location, schema);
    if (stored?.key !== stamp.key) return new StoredReads(location, stamp);
    const tree = stored.commit === commit ? base : await repository.commitTree(stored.commit).catch(() => undefined);
    return new StoredReads(location, stamp, tree && { ...stored, tree });
  }

  workloadOf(subject: string, base: Tree, head: Tree): Workload {
    const { earlier } = this;
    const asked = earlier?.subjects[subject];
    const reads = new Reads(asked);
    const sinceThen = earlier && asked && reads.effectOf(earlier.tree, base);
    const byChange = sinceThen?.on === "files" ? reads.effectOf(base, head) : undefined;
    const workload =
      sinceThen?.on === "files" && byChange?.on === "files" && !reads.losesDefinition(base, head)
        ? { focus: [...sinceThen.paths, ...byChange.paths], reads }
        : { reads: new Reads() };
    this.#now.set(subject, workload.reads);
    // The base answers as it did, so going through it again brings no new question.
    this.#hasNews ||= earlier?.commit !== this.stamp.commit || sinceThen?.on !== "files";
    return workload;
  }

  /** To be called once every subject has done its work. */
  save(): void {
    if (this.#hasNews) writeCache(this.location, { ...this.stamp, subjects: Object.fromEntries(this.#now) });
  }
}
