import { getExecOutput } from "@actions/exec";
import { UserError } from "@pmf/core/support/errors";
import { lazy } from "@pmf/core/support/memo";
import { causeIn, type Git } from "@pmf/core/tree/git/git";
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
  async commit(id: string): Promise<string | undefined> {
    return findCommit(this.git, id) ?? ((await this.#fetch([id])) ? findCommit(this.git, id) : undefined);
  }

  async requireCommit(id: string, role: string): Promise<string> {
    return (await this.commit(id)) ?? this.fail(`${role} ${shortId(id)}`);
  }

  /** What a ref points to on the server now. */
  async tip(ref: string): Promise<string | undefined> {
    return !/^[-+^]|[:*\s]/.test(ref) && (await this.#fetch([ref])) ? findCommit(this.git, "FETCH_HEAD") : undefined;
  }

  /** A branch's tip on the server, or else as the checkout last saw it. */
  async branch(name: string): Promise<string | undefined> {
    return (await this.tip(`refs/heads/${name}`)) ?? findCommit(this.git, `refs/remotes/origin/${name}`);
  }

  /** A branch's tip on the server, or undefined when there is no such branch. Any other failure is an error. */
  async existingBranch(name: string): Promise<string | undefined> {
    this.#complaint = "that is no branch name";
    const tip = await this.tip(`refs/heads/${name}`);
    if (tip !== undefined || this.#complaint.includes("couldn't find remote ref")) return tip;
    throw new UserError(
      `cannot read the branch ${name} from origin (${this.#complaint}). Check that the job has contents: read.`,
    );
  }

  /** A branch, a tag, an id or an expression such as HEAD~3, as a user would give it. */
  async revision(text: string): Promise<string | undefined> {
    if (isCommitId(text)) return this.commit(text);
    const local = (): string | undefined => findCommit(this.git, text) ?? findCommit(this.git, `origin/${text}`);
    const found = /^HEAD\b|[~^]/.test(text) ? local() : ((await this.tip(text.replace(/^origin\//, ""))) ?? local());
    if (found !== undefined || !isShallow(this.git)) return found;
    // An abbreviated id or an ancestor cannot be asked for by name.
    return (await this.#fetch([findCommit(this.git, "HEAD") ?? "HEAD"], "--unshallow")) ? local() : undefined;
  }

  /** The merge base, with the history deepened until every commit since then is here. */
  async mergeBase(a: string, b: string): Promise<string> {
    for (const depth of DEPTHS) {
      const base = findMergeBase(this.git, a, b);
      // A cut-off commit looks like a root, and a better base may lie behind it.
      if (base !== undefined && this.git.ask(["rev-list", "--max-parents=0", a, b, `^${base}`]) === "") return base;
      if (!isShallow(this.git) || !(await this.#fetch([a, b], depth))) break;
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
  async #fetch(refs: readonly string[], depth = isShallow(this.git) ? "--depth=1" : undefined): Promise<boolean> {
    const options = [
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      "--no-auto-gc",
      "--refmap=",
      ...(depth ? [depth] : []),
    ];
    const { args, ...place } = this.git.invocation(["fetch", ...options, "--", "origin", ...refs], this.#credentials());
    // Without `silent`, the command and the server's words would reach the log unescaped.
    const { exitCode, stderr } = await getExecOutput("git", args, { ...place, silent: true, ignoreReturnCode: true });
    this.#complaint = exitCode === 0 ? "" : causeIn(stderr);
    return exitCode === 0;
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
