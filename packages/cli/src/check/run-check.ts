import type { Report } from "@pmf/core/engine/report";
import type { Trees } from "@pmf/core/run/check";
import type { Repository } from "@pmf/core/run/repository";
import { stagedTrees } from "@pmf/core/run/staged-trees";
import { UserError } from "@pmf/core/support/errors";
import { quote } from "@pmf/core/support/words";
import { requireCommit, requireMergeBase } from "@pmf/core/tree/git/revisions";
import type { Session } from "../session.js";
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
): Promise<Report | undefined> {
  const repository = session.repository();
  if (flags.staged) {
    const options = session.runOptions(flags, COMMIT_PATIENCE_MS);
    const [trees, { concernsNoSubject }] = await Promise.all([
      stagedTrees(repository, process.env.PMF_AMENDING === "1"),
      import("@pmf/core/run/staged-config"),
    ]);
    if (flags.format === "text" && paths.length === 0 && (await concernsNoSubject(options, trees))) return undefined;
    return (await import("@pmf/core/run/check-staged")).checkStaged(options, trees);
  }
  if (flags.range !== undefined) {
    const [, from, to] = /^(.+?)\.{2,3}(.*)$/.exec(flags.range) ?? [];
    if (from === undefined)
      throw new UserError(`${quote(flags.range)} is no range. Write it as FROM..TO, such as main..HEAD.`);
    const range = {
      base: requireMergeBase(repository.git, from, to || "HEAD"),
      head: requireCommit(repository.git, to || "HEAD"),
    };
    return (await import("@pmf/core/run/check-range")).checkRange(session.runOptions(flags), range);
  }
  const [trees, { check }] = await Promise.all([chooseTrees(repository, flags), import("@pmf/core/run/check")]);
  return check(session.runOptions(flags), { ...trees, only: rulesFor(flags) });
}

async function chooseTrees(repository: Repository, flags: CheckFlags): Promise<Trees> {
  if (flags.base === undefined) {
    if (flags.head !== undefined || flags.configFrom === "base")
      throw new UserError("--head and --config-from need a second tree. Add --base REF.");
    return { layer: "cycle", head: await repository.workingTree() };
  }
  const { git } = repository;
  const [head, base] = await Promise.all([
    flags.head === undefined ? repository.workingTree() : repository.commitTree(requireCommit(git, flags.head)),
    repository.commitTree(requireMergeBase(git, flags.base, flags.head ?? "HEAD")),
  ]);
  return { layer: "pr", head, base, configTree: flags.configFrom === "base" ? base : head };
}
