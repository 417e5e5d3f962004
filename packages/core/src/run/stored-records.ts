import { loadChecks } from "../checks/index.js";
import type { Config } from "../engine/config.js";
import { Project } from "../engine/project.js";
import { ledgerSettings } from "../ledgers/settings.js";
import { StoredSnapshots } from "../ledgers/snapshot-store.js";
import { unique } from "../support/lists.js";
import { findCommit, isCommitId } from "../tree/git/revisions.js";
import type { Tree } from "../tree/tree.js";
import { requireRecords } from "./check.js";
import { configFileOf, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";
import type { Repository } from "./repository.js";

/** How a run reaches commits beyond the checkout. The command looks in the clone; an action may fetch. */
export interface CommitFinder {
  /** The tips of the ledger branch. */
  readonly ledgerTips: (config: Config) => Promise<readonly string[]> | readonly string[];
  readonly commit: (id: string) => Promise<string | undefined> | string | undefined;
}

export function inThisClone({ checkout }: Repository): CommitFinder {
  return {
    ledgerTips: (config) => {
      const { ledger_branch } = ledgerSettings(config);
      const refs = [`refs/heads/${ledger_branch}`, `refs/remotes/origin/${ledger_branch}`];
      return unique(
        (checkout?.git.ask(["for-each-ref", "--format=%(objectname)", ...refs]) ?? "").split("\n").filter(isCommitId),
      );
    },
    commit: (id) => checkout && findCommit(checkout.git, id),
  };
}

/** Gives the tree of a commit that a snapshot names, if it can be had. */
export function treeFinder(
  repository: Repository,
  commitFinder: CommitFinder,
): (id: string) => Promise<Tree | undefined> {
  return async (id) => {
    const commit = isCommitId(id) ? await commitFinder.commit(id) : undefined;
    return commit === undefined ? undefined : repository.commitTree(commit);
  };
}

/** The working tree's records, with all that earlier runs stored. */
export interface StoredRecords {
  readonly project: Project;
  readonly ledgerTrees: readonly Tree[];
  readonly snapshots: StoredSnapshots;
}

export async function openRecords(
  { repository, configFile }: Pick<RunOptions, "repository" | "configFile">,
  commitFinder: CommitFinder,
  given?: Tree,
): Promise<StoredRecords> {
  const tree = given ?? (await repository.workingTree());
  const config = await configIn(configFileOf(repository, tree, configFile));
  const ledgerTrees = await Promise.all((await commitFinder.ledgerTips(config)).map((id) => repository.commitTree(id)));
  const snapshots = new StoredSnapshots([tree, ...ledgerTrees], config);
  // Where there are snapshots, records that are all gone are a regression, and not a sign of the wrong folder.
  if (snapshots.paths.length === 0) requireRecords(repository, await loadChecks(), config, [tree]);
  return { project: Project.of(tree, config), ledgerTrees, snapshots };
}
