import type { Finding } from "@pmf/core/engine/finding";
import { newFindings } from "@pmf/core/engine/report";
import { checkStaged } from "@pmf/core/run/check-staged";
import { configFileOf, configIn } from "@pmf/core/run/load-config";
import type { RunOptions } from "@pmf/core/run/options";
import { treesOfSides } from "@pmf/core/run/staged-trees";
import { UserError } from "@pmf/core/support/errors";
import { shellQuote } from "@pmf/core/support/programs";
import { incomingSides, type Side } from "@pmf/core/tree/git/lineage";
import { operationOf } from "@pmf/core/tree/git/operation";
import { branchesOf, foundationsOf, mergedWork, movesOfHead } from "@pmf/core/tree/git/reflog";
import { findMergeBase, shortId } from "@pmf/core/tree/git/revisions";
import type { Tree } from "@pmf/core/tree/tree";
import type { State } from "./turn.js";

async function configFault({ repository }: RunOptions, tree: Tree): Promise<UserError | undefined> {
  try {
    await configIn(configFileOf(repository, tree));
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

function lineFor({ file, line, code, message, hint }: Finding, { head }: State, root: string): string {
  // The change may be committed by now, and the agent may stand elsewhere, so a fix is told where it began.
  const fix = `pmf check --fix${head === undefined ? "" : ` --base ${shortId(head)}`} -C ${shellQuote(root)} does that.`;
  return `${file}:${line} ${code}: ${message}. ${hint.replace(/pmf check --fix .*/, () => fix)}`;
}

/** What the commit hook would refuse if `to` were one commit after `from`. What the other commits bring is somebody else's. */
async function errorsOfCommit(
  options: RunOptions,
  start: State,
  from: string,
  to: string,
  others: readonly Side[],
): Promise<string[]> {
  const { repository } = options;
  const [base, head] = await Promise.all([repository.commitTree(from), repository.commitTree(to)]);
  const fault = await configFault(options, head);
  if (fault && !(await configFault(options, base))) return [fault.message];
  const report = await checkStaged(
    options,
    { base, head, baseCommit: from, ...treesOfSides(repository, others) },
    false,
  );
  return (report ? newFindings(report) : [])
    .filter(({ severity }) => severity === "error")
    .map((finding) => lineFor(finding, start, repository.root));
}

/** A line for each error that the work between two states has added: to the files, or to a branch that it has left. */
export async function errorsBetween(options: RunOptions, start: State, now: State): Promise<string[]> {
  const { git, gitFolder } = options.repository.requireCheckout();
  const ofHead = now.moves > start.moves ? movesOfHead(git).slice(start.moves) : [];
  const moves = [...ofHead, ...mergedWork(git, ofHead, start.seconds, start.branches)];
  const sidesOf = (head: string, from: string): Side[] =>
    foundationsOf(head, moves)
      .filter((commit) => commit !== from)
      .map((commit) => ({ commit, fork: findMergeBase(git, from, commit) }));

  // Without a reflog, nothing shows that a new commit is somebody else's.
  const isExplained = moves.length > 0 || now.head === start.head;
  const sides = (): Side[] => [
    ...(now.head !== undefined && isExplained ? sidesOf(now.head, start.files) : []),
    ...incomingSides(git, operationOf(git, gitFolder)),
  ];
  const errors = start.files === now.files ? [] : await errorsOfCommit(options, start, start.files, now.files, sides());

  const made = new Set(ofHead.flatMap(({ commit, makesCommit }) => (makesCommit ? commit : [])));
  for (const { name, commit } of made.size > 0 ? branchesOf(git) : []) {
    if (!made.has(commit) || findMergeBase(git, commit, now.files) === commit) continue;
    const [from = commit] = foundationsOf(commit, moves);
    const lines = await errorsOfCommit(options, { ...start, head: from }, from, commit, sidesOf(commit, from));
    errors.push(...lines.map((line) => `On the branch ${name}: ${line}`));
  }
  return errors;
}
