import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { ParseCache } from "../parse/parse-cache.js";
import { UserError } from "../support/errors.js";
import { shortHash } from "../support/hash.js";
import { Git } from "../tree/git/git.js";
import { diskSource } from "../tree/sources/disk-source.js";
import { FilePool } from "../tree/sources/file-pool.js";
import { commitSource, indexSource } from "../tree/sources/git-source.js";
import { Tree } from "../tree/tree.js";

/** What marks a folder below the repository's root as a project of its own. */
const ROOT_MARKS = [".pmf.yml", ".claude/features", ".claude/skills", ".claude-plugin", "docs/case-studies"];

interface Checkout {
  readonly git: Git;
  /** The top of the working tree. */
  readonly top: string;
  /** The path from `top` to the folder, ending in a slash unless it is empty. */
  readonly prefix: string;
  /** This worktree's git folder, and the one that all worktrees share. */
  readonly gitFolder: string;
  readonly commonFolder: string;
}

/** The folder that pmf works on, and its three kinds of tree. */
export class Repository {
  readonly pool: FilePool;
  /** What earlier runs have learned from the history. Set by a run that uses the cache. */
  historyCache: ParseCache | undefined;

  private constructor(
    readonly root: string,
    /** Absent outside git, where only the working folder can be checked. */
    readonly checkout: Checkout | undefined,
  ) {
    this.pool = new FilePool(checkout?.git ?? new Git(root));
  }

  static at(folder: string): Repository {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`${folder} is not a folder. Name the folder that holds the records.`);
    }
    const root = realpathSync(folder);
    return new Repository(root, findCheckout(root));
  }

  /** The nearest project at or above a folder, so that pmf works from anywhere inside it. */
  static around(folder: string): Repository {
    const start = Repository.at(folder);
    if (!start.checkout) return start;
    let root = start.root;
    for (let depth = start.checkout.prefix.split("/").length - 1; depth > 0; depth--) {
      if (ROOT_MARKS.some((mark) => existsSync(join(root, mark)))) break;
      root = dirname(root);
    }
    return root === start.root ? start : Repository.at(root);
  }

  requireCheckout(): Checkout {
    if (this.checkout) return this.checkout;
    const { complaint } = new Git(this.root).attempt(["rev-parse", "--show-toplevel"]);
    const mend = complaint.includes("dubious ownership")
      ? "If you trust it, add it to git's safe.directory."
      : "Run git init, or check the repository out first.";
    throw new UserError(`this needs a git checkout, and git sees none at ${this.root} (${complaint}). ${mend}`);
  }

  get git(): Git {
    return this.requireCheckout().git;
  }

  /** A path under .git/, where a check dirties nothing and a pull request can forge nothing. */
  privatePath(name: string): string | undefined {
    return this.checkout && join(this.checkout.commonFolder, "pmf", name);
  }

  /** A path for one of the files by which the commands that write to this project keep in step. */
  writersPath(ending: string): string {
    const name = `${shortHash(this.root)}.${ending}`;
    return this.privatePath(name) ?? join(tmpdir(), `pmf-${name}`);
  }

  async workingTree(): Promise<Tree> {
    return new Tree(await diskSource(this.root, this.checkout?.git, this.pool));
  }

  /** `lastCommit` is the tree of HEAD, against which git tells what is only announced. */
  async indexTree(lastCommit: Promise<Tree>): Promise<Tree> {
    return new Tree(
      await indexSource(
        this.git,
        this.pool,
        lastCommit.then(({ source }) => source),
      ),
    );
  }

  async commitTree(id: string): Promise<Tree> {
    return new Tree(await commitSource(this.git, this.pool, id));
  }
}

/** git distrusts another user's repository, so that case is left to git. */
function isOwnGitFolder(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  return stats?.isDirectory() === true && stats.uid === process.getuid?.() && existsSync(join(folder, "HEAD"));
}

function findCheckout(root: string): Checkout | undefined {
  const git = new Git(root);
  // The usual case needs no process: the folder has its own .git, and nothing points git elsewhere.
  const own = join(root, ".git");
  const isRedirected = ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR"].some((name) => process.env[name]);
  if (!isRedirected && isOwnGitFolder(own)) return { git, top: root, prefix: "", gitFolder: own, commonFolder: own };
  const answer = git.attempt([
    "rev-parse",
    "--show-toplevel",
    "--absolute-git-dir",
    "--git-common-dir",
    "--show-prefix",
  ]);
  if (!answer.ok) return undefined;
  const [top = "", gitFolder = "", common = "", prefix = ""] = answer.stdout.toString().split("\n");
  return { git, top, prefix, gitFolder, commonFolder: resolve(root, common) };
}
