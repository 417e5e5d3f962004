import { UserError } from "../../support/errors.js";
import type { Git, GitResult } from "./git.js";
import { NO_FETCHING } from "./partial-clone.js";
import { prefetchHistory, prefetchRenames } from "./prefetch.js";
import { literal } from "./raw-changes.js";
import { isShallow, shortId } from "./revisions.js";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly authored: number;
  readonly committed: number;
}

/** The commits after `base` up to `head` that touch one of the paths, oldest first. */
export function commitsBetween(git: Git, base: string, head: string, paths: readonly string[]): Commit[] {
  const lines = git.records([
    "log",
    "-z",
    "--reverse",
    "--full-history",
    "--no-follow",
    "--format=%H %at %ct %P",
    head,
    `^${base}`,
    "--",
    ...paths.map(literal),
  ]);
  return lines.map((line) => {
    const [id = "", authored, committed, ...parents] = line.trim().split(" ");
    if (parents.length === 0 && isShallow(git)) {
      throw new UserError(`this shallow clone ends at ${shortId(id)}, inside the range. Run git fetch --unshallow.`);
    }
    return {
      id,
      parents,
      authored: Number(authored) * 1000,
      committed: Number(committed) * 1000,
    };
  });
}

/** The day on which each file of a folder was first committed, following renames inside it. Empty in a shallow clone. */
export async function firstCommitDays(git: Git, folder: string): Promise<Map<string, string>> {
  const days = new Map<string, string>();
  const options = ["-z", "--relative", "--name-status", "--find-renames", "--diff-filter=AR", "--format=%as"];
  const read = (): Promise<GitResult> => git.start(["log", ...options, "--", literal(folder)], { env: NO_FETCHING });
  const [shallow, first] = await Promise.all([git.start(["rev-parse", "--is-shallow-repository"]), read()]);
  if (shallow.stdout.includes("true")) return days;
  // Only a failure costs the question whether this is a partial clone.
  if (!first.ok) {
    prefetchHistory(git, "HEAD");
    prefetchRenames(git, ["HEAD"], folder);
  }
  const { ok, stdout } = first.ok ? first : await read();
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
