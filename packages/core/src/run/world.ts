import { type LookUp, PullRequests } from "../engine/pull-requests.js";
import type { History, World } from "../engine/world.js";
import type { Git } from "../git/git.js";
import { absentObjects, isShallow } from "../git/revisions.js";
import { lazy } from "../support/memo.js";
import type { Repository } from "./repository.js";
import { scriptReader } from "./scripts.js";

export function worldOf(repository: Repository | undefined, lookUp: LookUp): World {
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
    absentCommits: (ids) => {
      if (shallow()) return undefined;
      const open = ids.filter((id) => asked.size < asked.add(id).size);
      if (open.length > 0) for (const id of absentObjects(git, open)) absent.add(id);
      return absent;
    },
  };
}
