import { recordFolders } from "../checks/features/record-paths.js";
import { loadChecks } from "../checks/index.js";
import type { Config } from "../engine/config.js";
import { Project } from "../engine/project.js";
import { Renames } from "../engine/renames.js";
import { combineReports, newFindings, type Report } from "../engine/report.js";
import type { RuleInfo } from "../engine/rule.js";
import { type Incoming, runRulesOnMerge } from "../engine/run-on-merge.js";
import { runRules } from "../engine/run-rules.js";
import { isInside } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { unique } from "../support/lists.js";
import { differenceOf } from "../tree/difference.js";
import { commitsBetween } from "../tree/git/commits.js";
import { prefetchRange } from "../tree/git/prefetch.js";
import { revertedBetween } from "../tree/git/reverts.js";
import { findCommit, shortId } from "../tree/git/revisions.js";
import { emptyTree } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import { hostOf } from "./host.js";
import { configFileOf, configForBase, configIn } from "./load-config.js";
import type { RunOptions } from "./options.js";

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
  { repository, configFile, lookUpFor, extraRules, trace }: RunOptions,
  range: CommitRange,
): Promise<Report> {
  const [base, head] = await Promise.all([repository.commitTree(range.base), repository.commitTree(range.head)]);
  const configTree = range.configCommit === undefined ? head : await repository.commitTree(range.configCommit);
  const config = await configIn(
    configFileOf(repository, configTree, configFile, configTree === head ? base : head),
    extraRules,
  );
  const checks = await loadChecks(extraRules);
  const request = { checks, layer: "write", config, host: hostOf(repository, lookUpFor(config)) } as const;
  const configFor = (older: Tree): Promise<Config> =>
    configForBase(config, older, () => configFileOf(repository, older, configFile, head));
  const isPerCommit = (rule: RuleInfo): boolean => rule.perCommit === true;
  const ends = await runRules({
    ...request,
    head,
    base,
    trace,
    baseConfig: await configFor(base),
    only: (rule) => !isPerCommit(rule),
  });

  const end = Project.of(head, config);
  const folders = unique(recordFolders(config).flatMap((folder) => [folder, head.ownPath(folder)]));
  prefetchRange(repository.git, range.base, range.head, folders);
  const replays: Report[] = [];
  const replaced = new Map<string, SourceFile[]>();
  let previous = { id: range.base, tree: base };
  const treeOf = async (id: string): Promise<Tree> => (id === previous.id ? previous.tree : repository.commitTree(id));
  for (const { id, parents, authored, committed } of commitsBetween(repository.git, range.base, range.head, folders)) {
    const [first, ...others] = parents;
    const [tree = emptyTree, parent = emptyTree] = await Promise.all([id, ...parents.slice(0, 1)].map(treeOf));
    // What a revert restores is no more new than what a merge takes over.
    const otherSides = (): Promise<Incoming[]> => {
      const reverted = first === undefined ? [] : revertedBetween(repository.git, first, id, folders);
      const restored = unique(reverted).flatMap((commit) => (commit && findCommit(repository.git, `${commit}^`)) ?? []);
      return Promise.all([...others, ...restored].map(async (commit) => ({ tree: await treeOf(commit) })));
    };
    const { paths: changed, altersLinks } = differenceOf(parent, tree);
    const replay = {
      authored,
      committed,
      trustsAddedEvents: range.trustsAddedEvents ?? false,
      end,
      replaced,
      renamesToEnd: new Renames(tree, head, checks.folderRecords),
    };
    const report = await runRulesOnMerge(
      {
        ...request,
        head: tree,
        base: parent,
        baseConfig: await configFor(parent),
        only: isPerCommit,
        replay,
        focus: altersLinks ? undefined : changed,
      },
      otherSides,
    );
    const findings = newFindings(report).map((finding) => ({
      ...finding,
      commit: id,
      message: `in commit ${shortId(id)}, ${finding.message}`,
    }));
    replays.push({ ...report, findings, resolved: [] });
    for (const file of parent.readAll(changed.filter((path) => folders.some((folder) => isInside(path, folder)))))
      replaced.set(file.path, [...(replaced.get(file.path) ?? []), file]);
    previous = { id, tree };
  }

  return {
    ...combineReports(ends, replays),
    notes: range.base === range.head ? ["The range holds no commit."] : [],
    isUnrelated: false,
  };
}

/** The write layer's rules on a whole commit, for an event that leaves nothing to compare with. */
export async function checkWhole({ repository, configFile, lookUpFor }: RunOptions, commit: string): Promise<Report> {
  const head = await repository.commitTree(commit);
  const config = await configIn(configFileOf(repository, head, configFile));
  return runRules({
    checks: await loadChecks(),
    layer: "write",
    head,
    config,
    host: hostOf(repository, lookUpFor(config)),
  });
}
