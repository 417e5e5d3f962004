import { diffOf, repair } from "@pmf/core/engine/repair";
import type { Report } from "@pmf/core/engine/report";
import { plain } from "@pmf/core/report/escape";
import { check } from "@pmf/core/run/check";
import { chooseTrees } from "@pmf/core/run/choose-trees";
import { withLock } from "@pmf/core/run/lock";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { count } from "@pmf/core/support/words";
import type { Tree } from "@pmf/core/tree/tree";
import type { Session } from "../session.js";
import { type CheckFlags, rulesFor } from "./flags.js";
import { narrower, present } from "./present.js";

const DEFAULT_ROUNDS = 3;

export async function fix(session: Session, paths: readonly string[], flags: CheckFlags): Promise<void> {
  if (!flags.fix && !flags.loop) throw new UserError("--dry-run shows what --fix would change. Add --fix.");
  const options = session.runOptions(flags);
  const { repository } = options;
  // One fix can call for another, as a manifest entry does for a permission, so --fix alone takes the default rounds too.
  const rounds = typeof flags.loop === "number" ? flags.loop : DEFAULT_ROUNDS;

  await withLock(repository, async () => {
    const trees = await chooseTrees(repository, flags);
    const tree = trees.head;
    const checkTree = async (head: Tree): Promise<Report> =>
      narrower(
        session,
        paths,
      )(
        await check(options, {
          ...trees,
          head,
          configTree: flags.configFrom === "base" ? trees.base : head,
          only: rulesFor(flags),
        }),
      );
    const { report, fixed, writes } = await repair(tree, rounds, checkTree);
    const done = `${count(fixed.length, "finding")} in ${count(writes.size, "file")}`;
    if (!flags.dryRun) {
      writeProjectFiles(repository, writes);
      present(
        session,
        {
          ...report,
          notes: [
            ...report.notes,
            `Fixed ${done}.`,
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
