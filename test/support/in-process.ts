import { offline } from "@pmf/core/engine/pull-requests";
import { check, type Trees } from "@pmf/core/run/check";
import { Repository } from "@pmf/core/run/repository";
import { stagedTrees } from "@pmf/core/run/staged-trees";
import type { Repo } from "./repo.js";

/** A repository's working folder, index and last commit, and an offline check that starts no command. */
export async function treesOf({ root }: Repo) {
  const repository = Repository.at(root);
  const [working, { head: index, base: commit }] = await Promise.all([
    repository.workingTree(),
    stagedTrees(repository, false),
  ]);
  return { working, index, commit, check: (trees: Trees) => check({ repository, lookUpFor: () => offline }, trees) };
}
