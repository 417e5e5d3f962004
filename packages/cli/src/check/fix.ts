import { diffOf, repair } from "@pmf/core/engine/repair";
import type { Report } from "@pmf/core/engine/report";
import { plain } from "@pmf/core/report/escape";
import { carriedOver } from "@pmf/core/run/carry-over";
import { check } from "@pmf/core/run/check";
import { checkStaged } from "@pmf/core/run/check-staged";
import { chooseTrees } from "@pmf/core/run/choose-trees";
import { withLock } from "@pmf/core/run/lock";
import type { RunOptions } from "@pmf/core/run/options";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { stagedTrees } from "@pmf/core/run/staged-trees";
import { UserError } from "@pmf/core/support/errors";
import { count } from "@pmf/core/support/words";
import type { Tree } from "@pmf/core/tree/tree";
import type { Session } from "../session.js";
import { type CheckFlags, rulesFor } from "./flags.js";
import { narrower, present } from "./present.js";

const DEFAULT_ROUNDS = 3;

/** A tree to fix, and how to check it with fixes laid over it. */
interface Fixable {
  readonly tree: Tree;
  readonly checkHead: (head: Tree) => Promise<Report>;
}

async function theIndex(options: RunOptions): Promise<Fixable> {
  const trees = await stagedTrees(options.repository, false);
  return { tree: trees.head, checkHead: (head) => checkStaged(options, { ...trees, head }, true) };
}

async function theWorkingTree(options: RunOptions, flags: CheckFlags): Promise<Fixable> {
  const trees = await chooseTrees(options.repository, flags);
  const configTreeOf = (head: Tree): Tree | undefined => (flags.configFrom === "base" ? trees.base : head);
  return {
    tree: trees.head,
    checkHead: (head) => check(options, { ...trees, head, configTree: configTreeOf(head), only: rulesFor(flags) }),
  };
}

export async function fix(session: Session, paths: readonly string[], flags: CheckFlags): Promise<void> {
  if (!flags.fix && !flags.loop) throw new UserError("--dry-run shows what --fix would change. Add --fix.");
  const options = session.runOptions(flags);
  const { repository } = options;
  // One fix can call for another, as a manifest entry does for a permission, so --fix alone takes the default rounds too.
  const rounds = typeof flags.loop === "number" ? flags.loop : DEFAULT_ROUNDS;

  await withLock(repository, async () => {
    const { tree, checkHead } = await (flags.staged ? theIndex(options) : theWorkingTree(options, flags));
    const checkTree = async (head: Tree): Promise<Report> => narrower(session, paths)(await checkHead(head));
    const { report, fixed, writes } = await repair(tree, rounds, checkTree);
    const done = `${count(fixed.length, "finding")} in ${count(writes.size, "file")}`;
    if (!flags.dryRun) {
      writeProjectFiles(repository, flags.staged ? await carriedOver(repository, tree, writes) : writes);
      present(
        session,
        {
          ...report,
          notes: [
            ...report.notes,
            `Fixed ${done}.${flags.staged && writes.size > 0 ? " Stage that with git add." : ""}`,
            ...fixed.map(({ code, file, message }) => `  ${file}: ${message}  ${code}`),
          ],
        },
        flags,
      );
      return;
    }
    // Tabs are kept, since the diff shows a file's own lines.
    const diff = (await diffOf(tree, writes)).map((line) => `${line.split("\t").map(plain).join("\t")}\n`).join("");
    (flags.format === "text" ? process.stdout : process.stderr).write(diff && `${diff}\n`);
    const unchanged = await checkTree(tree);
    present(
      session,
      { ...unchanged, notes: [...unchanged.notes, `--fix would mend ${done}. Nothing was written.`] },
      flags,
    );
  });
}
