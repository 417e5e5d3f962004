import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../support/errors.js";
import type { Git } from "./git.js";
import { idsIn } from "./lineage.js";
import { findCommit, isShallow, shortId } from "./revisions.js";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly authored: number;
  readonly committed: number;
  readonly message: string;
}

/** The commits after `base` up to `head` that touch one of the paths, oldest first. */
export function commitsBetween(git: Git, base: string, head: string, paths: readonly string[]): Commit[] {
  const literal = paths.map((path) => `:(literal)${path || "."}`);
  const lines = git.records([
    "log",
    "-z",
    "--reverse",
    "--full-history",
    "--no-follow",
    "--format=%H %at %ct %P%n%B",
    head,
    `^${base}`,
    "--",
    ...literal,
  ]);
  return lines.map((line) => {
    const [id = "", authored, committed, ...parents] = line.split("\n", 1).join().trim().split(" ");
    if (parents.length === 0 && isShallow(git)) {
      throw new UserError(`this shallow clone ends at ${shortId(id)}, inside the range. Run git fetch --unshallow.`);
    }
    return {
      id,
      parents,
      authored: Number(authored) * 1000,
      committed: Number(committed) * 1000,
      message: line.slice(line.indexOf("\n") + 1),
    };
  });
}

/** The commits that a merge, squash, cherry-pick, rebase or revert in progress takes its content from, besides HEAD. */
export function incomingCommits(git: Git, gitFolder: string): string[] {
  const read = (name: string): string =>
    existsSync(join(gitFolder, name)) ? readFileSync(join(gitFolder, name), "utf8") : "";
  const ids = (name: string): string[] => idsIn(gitFolder, name);
  const refs = [
    ...ids("MERGE_HEAD"),
    ...ids("CHERRY_PICK_HEAD"),
    ...ids("REVERT_HEAD").map((id) => `${id}^`),
    // git can leave REBASE_HEAD behind after the rebase.
    ...(existsSync(join(gitFolder, "rebase-merge")) ? ids("REBASE_HEAD") : []),
    ...(/^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1) ?? []),
  ];
  return refs.flatMap((ref) => findCommit(git, ref) ?? []);
}

/** The day on which each file of a folder was first committed, following renames inside it. Empty in a shallow clone. */
export async function firstCommitDays(git: Git, folder: string, gitFolder: string): Promise<Map<string, string>> {
  const days = new Map<string, string>();
  if (existsSync(join(gitFolder, "shallow"))) return days;
  const { ok, stdout } = await git.start([
    "log",
    "-z",
    "--no-follow",
    "--relative",
    "--name-status",
    "--find-renames",
    "--diff-filter=AR",
    "--format=%as",
    "--",
    `:(literal)${folder || "."}`,
  ]);
  if (!ok) return days;

  // The fields are DAY, then for each file "A" PATH or "R…" OLD NEW, from the newest commit to the oldest.
  const fields = stdout.toString().split("\0").reverse();
  const presentName = new Map<string, string>();
  const next = (): string => fields.pop() ?? "";
  for (let day = ""; fields.length > 0;) {
    const field = next().trim();
    if (/^\d/.test(field)) day = field;
    else if (field) {
      const first = next();
      const path = field === "A" ? first : next();
      if (field === "A") days.set(presentName.get(path) ?? path, day);
      else presentName.set(first, presentName.get(path) ?? path);
    }
  }
  return days;
}
