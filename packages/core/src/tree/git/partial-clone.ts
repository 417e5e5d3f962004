import { FetchError } from "../../support/errors.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { listed } from "../../support/words.js";
import type { Git, GitResult } from "./git.js";

/** Stops git from fetching each object that a partial clone lacks on its own. Older gits know only the second name. */
export const NO_FETCHING = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };

/** The pause before each repetition of a fetch that met a server fault. */
export const FETCH_PAUSES_MS = [200, 800];

/** Whether git's complaint blames the server or the connection, so that another try may work. */
export function isPassingFault(complaint: string): boolean {
  return /(?:returned error:|HTTP) (?:5\d\d|429)|RPC failed; curl|early EOF|unexpected disconnect|connection (?:was )?reset|empty reply|timed out/i.test(
    complaint,
  );
}

/** Those of the blobs that this clone lacks. */
export function missingBlobs(git: Git, ids: readonly string[]): string[] {
  const listing = git.bytes(["rev-list", "--objects", "--ignore-missing", "--missing=allow-any", "--stdin"], {
    input: idLines(ids),
    env: NO_FETCHING,
  });
  const present = new Set(listing.toString().split(/\s+/));
  return ids.filter((id) => !present.has(id));
}

/** Has a partial clone get them in one fetch. False when there was nothing to get. */
export function fetchMissingBlobs(git: Git, ids: readonly string[]): boolean {
  return isPartialClone(git) && fetchObjects(git, promisorsOf(git), missingBlobs(git, ids));
}

/** Gets the trees that a partial clone lacks of the commits which `git rev-list` lists for these arguments, in one fetch. */
export function fetchMissingTrees(git: Git, revisions: readonly string[]): void {
  const remotes = promisorsOf(git);
  const filterOf = (remote: string): string => git.ask(["config", `remote.${remote}.partialCloneFilter`]) ?? "";
  // Looking for missing trees reads all that are here.
  if (remotes.every((remote) => filterOf(remote).startsWith("blob:"))) return;
  // --boundary marks its commits with a dash.
  const commits = git.ask(["rev-list", ...revisions, "--"], { env: NO_FETCHING })?.replaceAll("-", "");
  if (!commits) return;
  const options = ["--objects", "--no-walk", "--quiet", "--filter=blob:none", "--missing=print", "--stdin"];
  const listing = git.bytes(["rev-list", ...options], { input: `${commits}\n`, env: NO_FETCHING });
  fetchObjects(git, remotes, listing.toString().match(/(?<=^\?)\w+/gm) ?? []);
}

export function isPartialClone(git: Git): boolean {
  return promisorsOf(git).length > 0;
}

export function idLines(ids: readonly string[]): string {
  return ids.map((id) => `${id}\n`).join("");
}

/** Asks each remote in turn, as git does, until one has them all. A tree comes with the trees below it. */
function fetchObjects(git: Git, remotes: readonly string[], ids: readonly string[]): boolean {
  if (ids.length === 0) return false;
  const failures: string[] = [];
  for (const remote of remotes) {
    const { ok, complaint } = fetchFrom(git, remote, ids);
    if (ok) return true;
    failures.push(`${remote} (${complaint})`);
  }
  throw new FetchError(
    `this partial clone lacks files that git could not fetch from ${listed(failures)}. Check that you can fetch, or clone without a filter.`,
  );
}

function fetchFrom(git: Git, remote: string, ids: readonly string[]): GitResult {
  // The command that git itself uses for one missing object.
  const options = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--no-auto-gc"];
  const args = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...options, "--filter=blob:none", "--stdin"];
  for (let attempt = 0; ; attempt++) {
    const result = git.attempt([...args, "--", remote], { input: idLines(ids) });
    const pause = FETCH_PAUSES_MS[attempt];
    if (result.ok || pause === undefined || !isPassingFault(result.complaint)) return result;
    // Reading a tree is synchronous, so the pause is too.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}

/** The remotes that promise the objects which a partial clone left out. */
const promisorsOf = memo((git: Git): string[] => {
  const settings = git.ask(["config", "--get-regexp", String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`]);
  const named = (settings ?? "").matchAll(/^remote\.(.+)\.promisor(?: (?:true|yes|on|1))?$|^extensions\.\w+ (.+)$/gim);
  return unique([...named].flatMap(([, remote, first]) => remote ?? first ?? []));
});
