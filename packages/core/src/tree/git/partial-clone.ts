import { UserError } from "../../support/errors.js";
import type { Git } from "./git.js";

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

/** Gets those of the blobs that a partial clone lacks, in one fetch. False when there was nothing to get. */
export function fetchMissingBlobs(git: Git, ids: readonly string[]): boolean {
  const remote = promisorOf(git);
  if (remote === undefined) return false;
  const listing = git.bytes(["rev-list", "--objects", "--ignore-missing", "--missing=allow-any", "--stdin"], {
    input: idLines(ids),
    env: NO_FETCHING,
  });
  const present = new Set(listing.toString().split(/\s+/));
  const missing = ids.filter((id) => !present.has(id));
  if (missing.length === 0) return false;

  // The command that git itself uses for one missing object.
  const options = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--no-auto-gc"];
  const args = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...options, "--filter=blob:none", "--stdin"];
  for (let attempt = 0; ; attempt++) {
    const { ok, complaint } = git.attempt([...args, "--", remote], { input: idLines(missing) });
    if (ok) return true;
    const pause = FETCH_PAUSES_MS[attempt];
    if (pause === undefined || !isPassingFault(complaint)) {
      throw new UserError(
        `this partial clone lacks files that git could not fetch from ${remote} (${complaint}). Check that you can fetch, or clone without a filter.`,
      );
    }
    // Reading a tree is synchronous, so the pause is too.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}

export function idLines(ids: readonly string[]): string {
  return ids.map((id) => `${id}\n`).join("");
}

/** The remote that promises the objects which a partial clone left out. */
function promisorOf(git: Git): string | undefined {
  const settings = git.ask(["config", "--type=bool", "--get-regexp", String.raw`^remote\..*\.promisor$`]) ?? "";
  return /^remote\.(.+)\.promisor true$/m.exec(settings)?.[1] ?? git.ask(["config", "extensions.partialClone"]);
}
