import { UserError } from "@pmf/core/support/errors";
import { lazy } from "@pmf/core/support/memo";
import type { Git } from "@pmf/core/tree/git/git";
import { findCommit, findMergeBase, isCommitId, isShallow, shortId } from "@pmf/core/tree/git/revisions";
import type { Server } from "../server.js";

const DEPTHS = ["--depth=50", "--depth=1000", "--unshallow"];

/** Fetches from the checkout's origin, and only what is missing. It moves no branch and touches no file. */
export class Origin {
  #complaint = "";
  readonly #credentials = lazy(() => this.#credentialsIfNone());

  constructor(
    readonly git: Git,
    private readonly server: Server,
    private readonly token: string,
  ) {}

  /** The commit with this id, fetched if need be. */
  commit(id: string): string | undefined {
    return findCommit(this.git, id) ?? (this.#fetch([id]) ? findCommit(this.git, id) : undefined);
  }

  requireCommit(id: string, role: string): string {
    return this.commit(id) ?? this.fail(`${role} ${shortId(id)}`);
  }

  /** What a ref points to on the server now. */
  tip(ref: string): string | undefined {
    return !/^[-+^]|[:*\s]/.test(ref) && this.#fetch([ref]) ? findCommit(this.git, "FETCH_HEAD") : undefined;
  }

  /** A branch's tip on the server, or else as the checkout last saw it. */
  branch(name: string): string | undefined {
    return this.tip(`refs/heads/${name}`) ?? findCommit(this.git, `refs/remotes/origin/${name}`);
  }

  /** A branch's tip on the server, or undefined when there is no such branch. Any other failure is an error. */
  existingBranch(name: string): string | undefined {
    this.#complaint = "that is no branch name";
    const tip = this.tip(`refs/heads/${name}`);
    if (tip !== undefined || this.#complaint.includes("couldn't find remote ref")) return tip;
    throw new UserError(
      `cannot read the branch ${name} from origin (${this.#complaint}). Check that the job has contents: read.`,
    );
  }

  /** A branch, a tag, an id or an expression such as HEAD~3, as a user would give it. */
  revision(text: string): string | undefined {
    if (isCommitId(text)) return this.commit(text);
    const local = (): string | undefined => findCommit(this.git, text) ?? findCommit(this.git, `origin/${text}`);
    const found = /^HEAD\b|[~^]/.test(text) ? local() : (this.tip(text.replace(/^origin\//, "")) ?? local());
    if (found !== undefined || !isShallow(this.git)) return found;
    // An abbreviated id or an ancestor cannot be asked for by name.
    return this.#fetch([findCommit(this.git, "HEAD") ?? "HEAD"], "--unshallow") ? local() : undefined;
  }

  /** The merge base, with the history deepened until every commit since then is here. */
  mergeBase(a: string, b: string): string {
    for (const depth of DEPTHS) {
      const base = findMergeBase(this.git, a, b);
      // A cut-off commit looks like a root, and a better base may lie behind it.
      if (base !== undefined && this.git.ask(["rev-list", "--max-parents=0", a, b, `^${base}`]) === "") return base;
      if (!isShallow(this.git) || !this.#fetch([a, b], depth)) break;
    }
    return findMergeBase(this.git, a, b) ?? this.fail(`a merge base of ${shortId(a)} and ${shortId(b)}`);
  }

  fail(what: string): never {
    throw new UserError(
      `cannot get ${what}${this.#complaint && ` (${this.#complaint})`}, so there is nothing to compare with. ` +
        "Check that it exists and that the job has contents: read, or check out with fetch-depth: 0.",
    );
  }

  // A depth would turn a full clone into a shallow one for the steps that follow.
  #fetch(refs: readonly string[], depth = isShallow(this.git) ? "--depth=1" : undefined): boolean {
    const options = [
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      "--no-auto-gc",
      "--refmap=",
      ...(depth ? [depth] : []),
    ];
    const { ok, complaint } = this.git.attempt(["fetch", ...options, "--", "origin", ...refs], {
      env: this.#credentials(),
    });
    this.#complaint = ok ? "" : complaint;
    return ok;
  }

  /** A second Authorization header is refused, so the token is passed only when the checkout left none. */
  #credentialsIfNone(): Record<string, string> {
    const url = this.git.ask(["config", "remote.origin.url"]) ?? "";
    if (!this.token || !/^https?:\/\/[^@/]+\//.test(url)) return {};
    if (/authorization:/i.test(this.git.ask(["config", "--get-urlmatch", "http.extraheader", url]) ?? "")) return {};
    const slot = Number(process.env.GIT_CONFIG_COUNT) || 0;
    return {
      GIT_CONFIG_COUNT: String(slot + 1),
      [`GIT_CONFIG_KEY_${slot}`]: `http.${this.server.webUrl}/.extraheader`,
      [`GIT_CONFIG_VALUE_${slot}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${this.token}`).toString("base64")}`,
    };
  }
}
