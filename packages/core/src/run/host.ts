import type { History, Host } from "../engine/host.js";
import { type LookUp, PullRequests } from "../engine/pull-requests.js";
import { lazy } from "../support/memo.js";
import { mergedSides } from "../tree/git/lineage.js";
import { operationOf } from "../tree/git/operation.js";
import { literal } from "../tree/git/raw-changes.js";
import { revertedBetween, revertedByIndex } from "../tree/git/reverts.js";
import { absentObjects, isShallow } from "../tree/git/revisions.js";
import { removalHistory } from "./removal-history.js";
import type { Repository } from "./repository.js";
import { scriptReader } from "./scripts.js";

export function hostOf(repository: Repository | undefined, lookUp: LookUp): Host {
  return {
    now: Date.now(),
    pullRequests: new PullRequests(lookUp),
    scripts: scriptReader(),
    history: repository?.checkout && historyOf(repository),
  };
}

function historyOf(repository: Repository): History {
  const { git, gitFolder } = repository.requireCheckout();
  const shallow = lazy(() => isShallow(git));
  const operation = lazy(() => operationOf(git, gitFolder));
  const asked = new Set<string>();
  const absent = new Set<string>();
  return {
    latestTag: lazy(() => git.ask(["describe", "--tags", "--abbrev=0", "--match", "*[0-9].[0-9]*.[0-9]*"])),
    ...removalHistory(repository),
    isShallow: shallow,
    mergedSides: ({ commit }, folders) =>
      mergedSides(git, commit ?? operation()).map((side) => ({
        ...side,
        paths: git.records([
          "diff-tree",
          "-r",
          "-z",
          "--name-only",
          "--relative",
          side.fork,
          side.commit,
          "--",
          ...folders.map(literal),
        ]),
      })),
    revertedIn: (before, after, folders) => {
      const named = after.commit === undefined ? operation().reverted : undefined;
      return [
        ...(before.commit === undefined ? [] : revertedBetween(git, before.commit, after.commit ?? "HEAD", folders)),
        ...(named === undefined ? [] : revertedByIndex(git, named, folders)),
      ];
    },
    fileAt: (commit, path) => {
      const id = git.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${commit}:./${path}`]);
      return id === undefined ? undefined : repository.pool.fromGit(path, id);
    },
    absentCommits: (ids) => {
      if (shallow()) return undefined;
      const open = ids.filter((id) => asked.size < asked.add(id).size);
      if (open.length > 0) for (const id of absentObjects(git, open)) absent.add(id);
      return absent;
    },
  };
}
