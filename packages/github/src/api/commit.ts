import type { Writes } from "@pmf/core/run/project-files";
import type { Repository } from "@pmf/core/run/repository";
import { messageOf, UserError } from "@pmf/core/support/errors";
import type { Tree } from "@pmf/core/tree/tree";
import pRetry from "p-retry";
import type { Remote } from "../range/remote.js";
import type { RepositoryName } from "../server.js";
import { type Client, retrying } from "./client.js";
import { isServerFault, statusOf } from "./failures.js";

const MUTATION =
  "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
const RETRIES = { retries: 5, minTimeout: 100, factor: 2, randomize: true };
const PROTECTED = /rule violations|protected branch/i;

class BranchMoved extends UserError {}
/** The message of these two is GitHub's own. */
export class BranchProtected extends UserError {}
export class CommitForbidden extends UserError {}

export interface CommitPlan {
  readonly message: string;
  /** The files to write on top of a tip. It is called again whenever the branch has moved. */
  readonly filesOn: (tip: Tree) => Writes;
}

/** Commits through the API, which signs the commit, never forces, and needs no credentials in the checkout. */
export class Committer {
  constructor(
    private readonly client: Client,
    private readonly name: RepositoryName,
    private readonly repository: Repository,
    private readonly remote: Remote,
  ) {}

  commit(branch: string, plan: CommitPlan): Promise<void> {
    // After a 502 that took effect, the next attempt finds its files on the tip and has nothing to do.
    return pRetry(() => this.#attempt(branch, plan), {
      ...RETRIES,
      shouldRetry: ({ error }) => error instanceof BranchMoved || isServerFault(error),
    });
  }

  async ensureBranch(branch: string, sha: string): Promise<void> {
    if ((await this.remote.existingBranch(branch)) !== undefined) return;
    try {
      await retrying(() => this.client.octokit.rest.git.createRef({ ...this.name, ref: `refs/heads/${branch}`, sha }));
    } catch (error) {
      if (statusOf(error) !== 422 && !PROTECTED.test(messageOf(error))) throw error;
      // Another job may have been quicker. Otherwise a rule forbids the new branch.
      if ((await this.remote.existingBranch(branch)) === undefined) throw new BranchProtected(messageOf(error));
    }
  }

  async #attempt(branch: string, { message, filesOn }: CommitPlan): Promise<void> {
    const tip = await this.remote.existingBranch(branch);
    if (tip === undefined) throw new UserError(`the branch ${branch} does not exist on GitHub`);
    const tree = await this.repository.commitTree(tip);
    const { prefix } = this.repository.requireCheckout();
    const additions = [...filesOn(tree)]
      .filter(([path, bytes]) => !tree.read(path)?.bytes.equals(bytes))
      .map(([path, bytes]) => ({ path: prefix + path, contents: bytes.toString("base64") }));
    // GitHub would make an empty commit.
    if (additions.length === 0) return;

    const input = {
      branch: { repositoryNameWithOwner: `${this.name.owner}/${this.name.repo}`, branchName: branch },
      expectedHeadOid: tip,
      message: { headline: message },
      fileChanges: { additions },
    };
    const [error] = (await this.client.graphql(MUTATION, { input })).errors;
    if (!error) return;
    const { type, message: text } = error;
    if (type === "STALE_DATA" || /is at \w+ but expected \w+/.test(text))
      throw new BranchMoved(`${branch} kept moving`);
    if (type === "BRANCH_PROTECTION_RULE_VIOLATION" || PROTECTED.test(text)) throw new BranchProtected(text);
    throw type === "FORBIDDEN" ? new CommitForbidden(text) : new UserError(text);
  }
}
