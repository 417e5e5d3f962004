import type { History, Host } from "../engine/host.js";
import { type LookUp, PullRequests } from "../engine/pull-requests.js";
import { lazy } from "../support/memo.js";
import { pathsInHistory } from "../tree/git/commits.js";
import type { Git } from "../tree/git/git.js";
import { absentObjects, isShallow } from "../tree/git/revisions.js";
import type { Repository } from "./repository.js";
import { scriptReader } from "./scripts.js";

export function hostOf(repository: Repository | undefined, lookUp: LookUp): Host {
  return {
    now: Date.now(),
    pullRequests: new PullRequests(lookUp),
    scripts: scriptReader(),
    history: repository?.checkout && historyOf(repository.git),
  };
}

function historyOf(git: Git): History {
  const shallow = lazy(() => isShallow(git));
  const asked = new Set<string>();
  const absent = new Set<string>();
  return {
    latestTag: lazy(() => git.ask(["describe", "--tags", "--abbrev=0", "--match", "*[0-9].[0-9]*.[0-9]*"])),
    formerPaths: (tree, paths) => (shallow() ? undefined : pathsInHistory(git, tree.source.commit ?? "HEAD", paths)),
    absentCommits: (ids) => {
      if (shallow()) return undefined;
      const open = ids.filter((id) => asked.size < asked.add(id).size);
      if (open.length > 0) for (const id of absentObjects(git, open)) absent.add(id);
      return absent;
    },
  };
}
