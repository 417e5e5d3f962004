import { setTimeout as sleep } from "node:timers/promises";
import { getExecOutput } from "@actions/exec";
import { UserError } from "@pmf/core/support/errors";
import { programForExec } from "@pmf/core/support/programs";
import { causeIn, type Git } from "@pmf/core/tree/git/git";
import { FETCH_PAUSES_MS, isPassingFault, NO_FETCHING } from "@pmf/core/tree/git/partial-clone";
import { findCommit, findMergeBase, isCommitId, isShallow, shortId } from "@pmf/core/tree/git/revisions";
import { keepingHistory } from "./keep-history.js";

const DEPTHS = ["--depth=50", "--depth=1000", "--unshallow"];

/** Fetches from one remote, and only what is missing. It moves no branch and touches no file. */
export class Remote {
  #complaint = "";

  constructor(
    readonly git: Git,
    private readonly name = "origin",
    /** The checkout's origin, where that is another repository than this one, such as a fork. */
    readonly otherOrigin?: Remote,
  ) {}

  /** The commit with this id, fetched if need be. */
  async commit(id: string): Promise<string | undefined> {
    // Asked for a commit that it lacks, a partial clone would fetch its whole history.
    const local = (): string | undefined => findCommit(this.git, id, { env: NO_FETCHING });
    return local() ?? ((await this.#fetch([id])) ? local() : undefined);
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
    return (await this.tip(`refs/heads/${name}`)) ?? findCommit(this.git, `refs/remotes/${this.name}/${name}`);
  }

  /** A branch's tip on the server, or undefined when there is no such branch. Any other failure is an error. */
  async existingBranch(name: string): Promise<string | undefined> {
    this.#complaint = "that is no branch name";
    const tip = await this.tip(`refs/heads/${name}`);
    if (tip !== undefined || this.#complaint.includes("couldn't find remote ref")) return tip;
    throw new UserError(
      `cannot read the branch ${name} from GitHub (${this.#complaint}). Check that the job has contents: read.`,
    );
  }

  /** As `tip`, without fetching it. */
  async peek(ref: string): Promise<string | undefined> {
    const lines = (await this.#run(["ls-remote", this.name, ref]))?.split("\n");
    return lines?.find((line) => line.endsWith(`\t${ref}`))?.split("\t")[0];
  }

  async defaultBranch(): Promise<string | undefined> {
    const listing = await this.#run(["ls-remote", "--symref", this.name, "HEAD"]);
    return /^ref: refs\/heads\/(\S+)/.exec(listing ?? "")?.[1];
  }

  /** A branch, a tag, an id or an expression such as HEAD~3, as a user would give it. */
  async revision(text: string): Promise<string | undefined> {
    if (isCommitId(text)) return this.commit(text);
    const name = text.replace(/[~^].*/s, "");
    const isHead = /^HEAD\b/.test(name);
    // Another repository's branches and tags may have the same names as this one's.
    const trustsCheckout = !this.otherOrigin || isHead || /^[0-9a-f]{7,}$/.test(name);
    const tip = isHead || (name !== text && trustsCheckout) ? undefined : await this.tip(name.replace(/^origin\//, ""));
    if (tip === undefined && !trustsCheckout) return undefined;
    const local = (): string | undefined =>
      tip === undefined
        ? (findCommit(this.git, text) ?? findCommit(this.git, `origin/${text}`))
        : findCommit(this.git, tip + text.slice(name.length));
    const found = local();
    if (found !== undefined || !isShallow(this.git)) return found;
    // An abbreviated id or an ancestor cannot be asked for by name.
    return (await this.#deepen([tip ?? findCommit(this.git, "HEAD") ?? "HEAD"], "--unshallow")) ? local() : undefined;
  }

  /** The merge base, with the history deepened until every commit since then is here. */
  async mergeBase(a: string, b: string): Promise<string | undefined> {
    for (const depth of DEPTHS) {
      const base = findMergeBase(this.git, a, b);
      // A cut-off commit looks like a root, and a better base may lie behind it.
      if (base !== undefined && this.git.ask(["rev-list", "--max-parents=0", a, b, `^${base}`]) === "") return base;
      if (!isShallow(this.git) || !(await this.#deepen([a, b], depth))) break;
    }
    return findMergeBase(this.git, a, b);
  }

  async requireMergeBase(a: string, b: string): Promise<string> {
    return (await this.mergeBase(a, b)) ?? this.fail(`a merge base of ${shortId(a)} and ${shortId(b)}`);
  }

  fail(what: string): never {
    throw new UserError(
      `cannot get ${what}${this.#complaint && ` (${this.#complaint})`}, so there is nothing to compare with. ` +
        "Check that it exists and that the job has contents: read, or check out with fetch-depth: 0.",
    );
  }

  /** A fork's commits that are in no pull request can be had only from the fork. */
  async #deepen(commits: readonly string[], depth: string): Promise<boolean> {
    if (await this.#fetch(commits, depth)) return true;
    if (!this.otherOrigin) return false;
    for (const commit of commits) {
      if (!isShallow(this.git)) break;
      if (!(await this.#fetch([commit], depth)) && !(await this.otherOrigin.#fetch([commit], depth))) return false;
    }
    return true;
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
    const fetch = (): Promise<string | undefined> => this.#run(["fetch", ...options, "--", this.name, ...refs]);
    return (await (depth ? keepingHistory(this.git, fetch) : fetch())) !== undefined;
  }

  /** The output of a command that calls the server, or undefined when it fails for good. */
  async #run(command: readonly string[], attempt = 0): Promise<string | undefined> {
    const { args, ...place } = this.git.invocation(command);
    // Without `silent`, the command and the server's words would reach the log unescaped.
    const result = await getExecOutput(programForExec("git"), args, { ...place, silent: true, ignoreReturnCode: true });
    this.#complaint = result.exitCode === 0 ? "" : causeIn(result.stderr);
    if (result.exitCode === 0) return result.stdout;
    const pause = FETCH_PAUSES_MS[attempt];
    if (pause === undefined || !isPassingFault(result.stderr)) return undefined;
    await sleep(pause);
    return this.#run(command, attempt + 1);
  }
}
