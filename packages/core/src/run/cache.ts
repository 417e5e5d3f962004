import type { Config } from "../config/config.js";
import { StoredFacts } from "../store/fact-cache.js";
import { locate } from "../store/locate.js";
import type { RunOptions } from "./check.js";

export interface CacheUse {
  /** Work everything out again. */
  readonly full: boolean;
  readonly isCi: boolean;
}

/** Runs a check with the cache of per-file facts, if the caller wants one. */
export async function withCache<Result>(
  { repository, cache }: RunOptions,
  config: Config,
  isWorkingTree: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!cache) return work();
  // A cache among the repository's files could be forged by a pull request, so no gate ever reads that one.
  const moved = isWorkingTree && !cache.isCi ? config.paths.check_cache : undefined;
  const location = moved === undefined ? repository.privatePath("facts.json") : locate(repository, moved);
  if (location === undefined) return work();
  const facts = new StoredFacts(location, !cache.full);
  repository.store.facts = facts;
  const result = await work();
  facts.save();
  return result;
}
