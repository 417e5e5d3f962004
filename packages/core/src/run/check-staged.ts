import { loadChecks } from "../checks/index.js";
import type { Report } from "../engine/report.js";
import { runRulesOnMerge } from "../engine/run-rules.js";
import type { Subject } from "../engine/subject.js";
import { withCache } from "./cache.js";
import { hostOf } from "./host.js";
import { configFileOf, configForBase } from "./load-config.js";
import type { RunOptions } from "./options.js";
import { stagedConfig } from "./staged-config.js";
import type { StagedTrees } from "./staged-trees.js";

/** The write layer on the index: what this commit would add. */
export async function checkStaged(
  options: RunOptions,
  trees: StagedTrees,
  subjects?: readonly Subject[],
): Promise<Report> {
  const { repository, configFile, lookUpFor, extraRules, trace } = options;
  const { head, base, incoming } = trees;
  const config = await stagedConfig(options, trees);
  const baseConfig = await configForBase(config, base, () => configFileOf(repository, base, configFile, head));
  const checks = await loadChecks(extraRules, subjects);
  const host = hostOf(repository, lookUpFor(config));
  return withCache(options, config, false, () =>
    runRulesOnMerge({ checks, layer: "write", head, base, config, baseConfig, host, trace }, incoming),
  );
}
