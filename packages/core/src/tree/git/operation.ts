import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Git } from "./git.js";
import { isCommitId } from "./revisions.js";

/** What the next commit is made from. Each is a commit's id. */
export interface Operation {
  /** Absent before the first commit. */
  readonly head?: string;
  readonly merged: readonly string[];
  readonly squashed?: string;
  /** By a cherry-pick, or by a rebase that has stopped at a conflict. */
  readonly picked?: string;
  /** The commit that a rebase has stopped to edit. The user may be taking it apart. */
  readonly edited?: string;
  readonly reverted?: string;
}

/** Where these are kept depends on the repository's format, so git is asked. */
const REFS = ["HEAD", "CHERRY_PICK_HEAD", "REBASE_HEAD", "REVERT_HEAD"];
const COMMAND = ["cat-file", "--batch-check=%(objectname)"];
const INPUT = { input: REFS.map((ref) => `${ref}\n`).join("") };

function operationIn(answer: Buffer, gitFolder: string): Operation {
  const [head, picked, rebased, reverted] = answer
    .toString()
    .split("\n")
    .map((line) => (isCommitId(line) ? line : undefined));
  // These are files in every format, and as a ref MERGE_HEAD would give only its first line.
  const textOf = (name: string): string =>
    existsSync(join(gitFolder, name)) ? readFileSync(join(gitFolder, name), "utf8") : "";
  // git can leave REBASE_HEAD behind after the rebase.
  const isRebasing = ["rebase-merge", "rebase-apply"].some((name) => existsSync(join(gitFolder, name)));
  const isEditing = existsSync(join(gitFolder, "rebase-merge/amend"));
  return {
    head,
    merged: textOf("MERGE_HEAD").split("\n").filter(isCommitId),
    squashed: /^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],
    picked: picked ?? (isRebasing && !isEditing ? rebased : undefined),
    edited: isEditing ? rebased : undefined,
    reverted,
  };
}

export const operationOf = (git: Git, gitFolder: string): Operation =>
  operationIn(git.bytes(COMMAND, INPUT), gitFolder);

/** As `operationOf`, while pmf does other work. */
export const startOperationOf = async (git: Git, gitFolder: string): Promise<Operation> =>
  operationIn(await git.startBytes(COMMAND, INPUT), gitFolder);
