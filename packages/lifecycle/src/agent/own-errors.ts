import type { Finding } from "@pmf/core/engine/finding";
import { newFindings } from "@pmf/core/engine/report";
import { checkStaged } from "@pmf/core/run/check-staged";
import { configFileOf, configIn } from "@pmf/core/run/load-config";
import type { RunOptions } from "@pmf/core/run/options";
import { treesOfSides } from "@pmf/core/run/staged-trees";
import { UserError } from "@pmf/core/support/errors";
import { incomingSides } from "@pmf/core/tree/git/lineage";
import { operationOf } from "@pmf/core/tree/git/operation";
import { foundationsOf, movesOfHead } from "@pmf/core/tree/git/reflog";
import { findMergeBase, shortId } from "@pmf/core/tree/git/revisions";
import type { Tree } from "@pmf/core/tree/tree";
import { shellQuote } from "../hook/script.js";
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

/** What the commit hook would refuse if all that happened between two states were one commit, with a line for each error. */
export async function errorsBetween(options: RunOptions, start: State, now: State): Promise<string[]> {
  if (start.files === now.files) return [];
  const { repository } = options;
  const { git, gitFolder } = repository.requireCheckout();
  const [base, head] = await Promise.all([repository.commitTree(start.files), repository.commitTree(now.files)]);
  const fault = await configFault(options, head);
  if (fault && !(await configFault(options, base))) return [fault.message];

  // What a pull, a merge or a checkout brings is somebody else's work.
  const moves = movesOfHead(git).slice(start.moves);
  const isExplained = moves.length > 0 || now.head === start.head;
  const foundations = now.head !== undefined && isExplained ? foundationsOf(now.head, moves) : [];
  const sides = [
    ...foundations
      .filter((commit) => commit !== start.files)
      .map((commit) => ({ commit, fork: findMergeBase(git, start.files, commit) })),
    ...incomingSides(git, operationOf(git, gitFolder)),
  ];
  const trees = { base, head, baseCommit: start.files, ...treesOfSides(repository, sides) };
  const report = await checkStaged(options, trees, false);
  return (report ? newFindings(report) : [])
    .filter(({ severity }) => severity === "error")
    .map((finding) => lineFor(finding, start, repository.root));
}
