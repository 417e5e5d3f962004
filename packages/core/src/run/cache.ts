import type { Config } from "../engine/config.js";
import { cacheSettings } from "./config-schema.js";
import { locate } from "./locate.js";
import type { RunOptions } from "./options.js";
import { StoredParseCache } from "./stored-parse-cache.js";

/** Runs a check with the cache of parsed files, if the caller wants one. */
export async function withCache<Result>(
  { repository, cache }: RunOptions,
  config: Config,
  isWorkingTree: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!cache) return work();
  // A cache among the repository's files could be forged by a pull request, so no gate ever reads that one.
  const moved = isWorkingTree && !cache.isCi ? cacheSettings(config).paths.check_cache : undefined;
  const location = moved === undefined ? repository.privatePath("facts.json") : locate(repository, moved);
  if (location === undefined) return work();
  const stored = new StoredParseCache(location);
  repository.pool.parseCache = stored;
  // A file of its own, since it is large and the commit hook never needs it.
  const historyLocation = repository.privatePath("history.json");
  const history = historyLocation === undefined ? undefined : new StoredParseCache(historyLocation);
  repository.historyCache = history;
  const result = await work();
  stored.save();
  if (history?.hasNews) history.save();
  return result;
}
