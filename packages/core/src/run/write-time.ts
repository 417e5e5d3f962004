import { Project } from "../checks/features/records.js";
import { changedBetween } from "../engine/changed-paths.js";
import type { Config } from "../engine/config.js";
import { byPlace, type Finding } from "../engine/finding.js";
import { Renames } from "../engine/renames.js";
import type { RuleInfo } from "../engine/rule.js";
import { runRules, runRulesOnMerge } from "../engine/run-rules.js";
import { newFindings, type Report } from "../report/report.js";
import { groupBy, sum, unique } from "../support/lists.js";
import { commitsBetween } from "../tree/git/commits.js";
import { shortId } from "../tree/git/revisions.js";
import { emptyTree } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import { withCache } from "./cache.js";
import type { RunOptions } from "./check.js";
import { hostOf } from "./host.js";
import { configFileOf, configForBase, configIn } from "./load-config.js";
import type { StagedTrees } from "./staged-trees.js";

/** The write layer on the index: what this commit would add. */
export async function checkStaged(options: RunOptions, { head, base, incoming }: StagedTrees): Promise<Report> {
  const { repository, configFile, lookUpFor } = options;
  const config = await configIn(configFileOf(repository, head, configFile, base));
  const baseConfig = await configForBase(config, base, () => configFileOf(repository, base, configFile, head));
  return withCache(options, config, false, () =>
    runRulesOnMerge(
      { layer: "write", head, base, config, baseConfig, host: hostOf(repository, lookUpFor(config)) },
      incoming,
    ),
  );
}

export interface CommitRange {
  /** An ancestor of `head`. */
  readonly base: string;
  readonly head: string;
  readonly trustsAddedEvents?: boolean;
  /** The commit whose configuration is used. The head by default. */
  readonly configCommit?: string;
}

/** The write layer on commits that exist already: the range's two ends, and its phase changes commit by commit. */
export async function checkRange(
  { repository, configFile, lookUpFor }: RunOptions,
  range: CommitRange,
): Promise<Report> {
  const [base, head] = await Promise.all([repository.commitTree(range.base), repository.commitTree(range.head)]);
  const configTree = range.configCommit === undefined ? head : await repository.commitTree(range.configCommit);
  const config = await configIn(configFileOf(repository, configTree, configFile, configTree === head ? base : head));
  const request = { layer: "write", config, host: hostOf(repository, lookUpFor(config)) } as const;
  const configFor = (older: Tree): Promise<Config> =>
    configForBase(config, older, () => configFileOf(repository, older, configFile, head));
  const isPerCommit = (rule: RuleInfo): boolean => rule.perCommit === true;
  const ends = await runRules({
    ...request,
    head,
    base,
    baseConfig: await configFor(base),
    only: (rule) => !isPerCommit(rule),
  });

  const end = Project.of(head, config);
  const folders = unique([config.paths.features, head.realPath(config.paths.features) ?? config.paths.features]);
  const findings: Finding[] = [];
  const replays: Report[] = [];
  const lastPhases = new Map<string, string>();
  let previous = { id: range.base, tree: base };
  const treeOf = async (id: string): Promise<Tree> => (id === previous.id ? previous.tree : repository.commitTree(id));
  for (const { id, parents, authored, committed } of commitsBetween(repository.git, range.base, range.head, folders)) {
    const [tree = emptyTree, parent = emptyTree, ...others] = await Promise.all([id, ...parents].map(treeOf));
    const replay = {
      authored,
      committed,
      trustsAddedEvents: range.trustsAddedEvents ?? false,
      end,
      lastPhases,
      renamesToEnd: new Renames(tree, head),
    };
    const report = await runRulesOnMerge(
      { ...request, head: tree, base: parent, baseConfig: await configFor(parent), only: isPerCommit, replay },
      others,
    );
    findings.push(
      ...newFindings(report).map((finding) => ({
        ...finding,
        commit: id,
        message: `in commit ${shortId(id)}, ${finding.message}`,
      })),
    );
    replays.push(report);
    // Otherwise a commit that breaks a state, and one that mends it, could change the phase unseen.
    const before = Project.of(parent, config);
    for (const path of changedBetween(parent, tree).paths?.filter((changed) => changed.endsWith("/state.json")) ??
      []) {
      const phase = before.featureAt(path)?.phase;
      if (phase !== undefined) lastPhases.set(path, phase);
    }
    previous = { id, tree };
  }

  const tallies = [
    ...groupBy(
      replays.flatMap((report) => report.tallies),
      ({ code }) => code,
    ),
  ].map(([code, parts]) => ({
    code,
    checked: sum(parts.map(({ checked }) => checked)),
    skips: parts.flatMap(({ skips }) => skips),
  }));
  return {
    ...ends,
    findings: [...ends.findings, ...findings].sort(byPlace),
    ignored: [ends, ...replays].flatMap(({ ignored }) => ignored),
    tallies: [...ends.tallies, ...tallies],
    notes: range.base === range.head ? ["The range holds no commit."] : [],
    isUnrelated: false,
  };
}

/** The write layer's rules on a whole commit, for an event that leaves nothing to compare with. */
export async function checkWhole({ repository, configFile, lookUpFor }: RunOptions, commit: string): Promise<Report> {
  const head = await repository.commitTree(commit);
  const config = await configIn(configFileOf(repository, head, configFile));
  return runRules({ layer: "write", head, config, host: hostOf(repository, lookUpFor(config)) });
}
