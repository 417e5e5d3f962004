import { newFindings, type Report } from "@pmf/core/engine/report";
import { chooseTrees, readRange } from "@pmf/core/run/choose-trees";
import { stagedTrees } from "@pmf/core/run/staged-trees";
import type { Session } from "../session.js";
import { isUnderAmend } from "./amending.js";
import { type CheckFlags, rulesFor } from "./flags.js";

const COMMIT_PATIENCE_MS = 3000;

/**
 * Runs the layer that the flags ask for, and loads its code while git lists the files. There is no report for a commit
 * that concerns no subject, since its text would be empty.
 */
export async function runCheck(
  session: Session,
  paths: readonly string[],
  flags: CheckFlags,
  trace?: string,
): Promise<Report | undefined> {
  const repository = session.repository();
  if (flags.staged) {
    const options = { ...session.runOptions(flags, COMMIT_PATIENCE_MS), trace };
    const [trees, { checkStaged }] = await Promise.all([
      stagedTrees(repository, process.env.PMF_AMENDING === "1"),
      import("@pmf/core/run/check-staged"),
    ]);
    const listsEveryRule = flags.format !== "text" || paths.length > 0;
    const report = await checkStaged(options, trees, listsEveryRule);
    const mayBeExcused = report && newFindings(report).length > 0 && !trees.hasOtherSides;
    return mayBeExcused && isUnderAmend()
      ? checkStaged(options, await stagedTrees(repository, true), listsEveryRule)
      : report;
  }
  if (flags.range !== undefined) {
    const range = readRange(repository, flags.range);
    return (await import("@pmf/core/run/check-range")).checkRange({ ...session.runOptions(flags), trace }, range);
  }
  const [trees, { check }] = await Promise.all([chooseTrees(repository, flags), import("@pmf/core/run/check")]);
  return check({ ...session.runOptions(flags), trace }, { ...trees, only: rulesFor(flags) });
}
