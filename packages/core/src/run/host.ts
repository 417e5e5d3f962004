import * as z from "zod/mini";
import type { History, Host } from "../engine/host.js";
import { type LookUp, PullRequests } from "../engine/pull-requests.js";
import { longHash } from "../support/hash.js";
import { lazy } from "../support/memo.js";
import { pathsInHistory } from "../tree/git/commits.js";
import { idsIn, mergedSides, revertedBetween } from "../tree/git/lineage.js";
import { absentObjects, isShallow } from "../tree/git/revisions.js";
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

const FORMER_PATHS = z.array(z.string());

/** The answer follows from a commit's id as a parse does from a file's, so it is cached with those. */
function formerPaths({ git, pool }: Repository, revision: string, paths: readonly string[]): Set<string> | undefined {
  const [shallow, commit] =
    git.ask(["rev-parse", "--is-shallow-repository", `${revision}^{commit}`])?.split("\n") ?? [];
  if (shallow === "true") return undefined;
  if (commit === undefined) return new Set();
  const key = `former paths ${commit} ${longHash(paths.join("\0"))}`;
  const known = FORMER_PATHS.safeParse(pool.parseCache?.get(key)).data;
  if (known) return new Set(known);
  const found = pathsInHistory(git, commit, paths);
  pool.parseCache?.set(key, [...found]);
  return found;
}

function historyOf(repository: Repository): History {
  const { git, gitFolder } = repository.requireCheckout();
  const shallow = lazy(() => isShallow(git));
  const asked = new Set<string>();
  const absent = new Set<string>();
  return {
    latestTag: lazy(() => git.ask(["describe", "--tags", "--abbrev=0", "--match", "*[0-9].[0-9]*.[0-9]*"])),
    formerPaths: (tree, paths) => formerPaths(repository, tree.source.commit ?? "HEAD", paths),
    isShallow: shallow,
    mergedSides: ({ source }, folder) =>
      mergedSides(git, gitFolder, source.commit).map((side) => ({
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
          `:(literal)${folder || "."}`,
        ]),
      })),
    revertedIn: ({ source: before }, { source: after }) => [
      ...(before.commit === undefined ? [] : revertedBetween(git, before.commit, after.commit ?? "HEAD")),
      ...(after.commit === undefined ? idsIn(gitFolder, "REVERT_HEAD") : []),
    ],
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
