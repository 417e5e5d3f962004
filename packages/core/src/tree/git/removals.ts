import { MAX_FILE_BYTES } from "../../parse/limits.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import type { Removal } from "../removal.js";
import { objectsIn } from "./blobs.js";
import type { Git, GitResult } from "./git.js";
import { idLines, NO_FETCHING } from "./partial-clone.js";
import { isCommitId } from "./revisions.js";

// Nothing here fetches: a partial clone would go to the server once for each commit.

const NAMES = ["-z", "--name-only", "--relative", "--no-renames", "--diff-filter=D"];
/** Above this many files, git pairs only those of the same content or name. */
const RENAME_LIMIT = 400;
/** A command line has a limit. */
const MAX_RANGES = 200;

/** The removals that only `tip` has, and the commits that only `known` has. Undefined when git cannot read them all. */
export async function removalsSince(
  git: Git,
  known: string | undefined,
  tip: string,
): Promise<{ added: Removal[]; dropped: Set<string> } | undefined> {
  const range = known === undefined ? tip : `${known}...${tip}`;
  // No path starts with a slash, so one marks a commit's line.
  const args = ["log", ...NAMES, "--no-follow", "--left-right", "--format=/%m %H %ct %cs %P", range, "--"];
  const { ok, stdout } = await git.start(args, { env: NO_FETCHING });
  if (!ok) return undefined;
  const [added, dropped]: [Removal[], Set<string>] = [[], new Set()];
  let paths: string[] = [];
  for (const field of stdout.toString().split("\0")) {
    if (field.startsWith("/")) {
      const [side, id = "", time, day = "", parent = ""] = field.split(" ");
      paths = [];
      if (side === "/<") dropped.add(id);
      else added.push({ commit: { id, day, time: Number(time) }, parent, paths });
    } else if (field) paths.push(paths.length === 0 ? field.slice("\n".length) : field);
  }
  return { added, dropped };
}

/** The files of a commit that the working folder lacks. */
export async function uncommittedRemoval(git: Git, commit: string): Promise<Removal> {
  const { stdout } = await git.start(["diff-index", ...NAMES, commit, "--"], { env: NO_FETCHING });
  return { parent: commit, paths: stdout.toString().split("\0").filter(Boolean) };
}

/** The renames of each commit as pairs of paths. Undefined when git cannot read the files. */
export function renamesIn(git: Git, commits: readonly string[]): Map<string, [string, string][]> | undefined {
  const options = ["-r", "-z", "--relative", "--name-status", "--diff-filter=R", "--no-rename-empty"];
  const find = (similarity: string): GitResult =>
    git.attempt(["diff-tree", "--stdin", ...options, similarity, `-l${RENAME_LIMIT}`], {
      input: idLines(commits),
      env: NO_FETCHING,
    });
  const similar = find("-M70%");
  // Files of the very same content can be paired without being read.
  const { ok, stdout } = similar.ok ? similar : find("-M100%");
  if (!ok) return undefined;
  const renames = new Map(commits.map((id): [string, [string, string][]] => [id, []]));
  // The fields are a commit's id, then "R…" OLD NEW for each of its renames.
  const fields = stdout.toString().split("\0").reverse();
  let pairs: [string, string][] | undefined;
  for (let field; (field = fields.pop());) {
    if (field.startsWith("R")) pairs?.push([fields.pop() ?? "", fields.pop() ?? ""]);
    else pairs = renames.get(field);
  }
  return renames;
}

/** Each file as its commit has it, or undefined where the commit has none. */
export function filesAt(git: Git, wanted: readonly { commit: string; path: string }[]): (SourceFile | undefined)[] {
  const nameAt = (commit: string, path: string): string => `${commit}:./${path}`;
  // git says "missing" both of a file that was not there and of one that it lacks. The folder's listing tells which.
  const names = unique(wanted.flatMap(({ commit, path }) => [nameAt(commit, path), nameAt(commit, folderOf(path))]));
  const asked = names.filter((name) => !name.includes("\n"));
  const { ok, stdout } = git.attempt(["cat-file", "--batch", "--buffer"], { input: idLines(asked), env: NO_FETCHING });
  const objects = new Map((ok ? objectsIn(stdout) : []).map((object, n) => [asked[n], object]));
  return wanted.map(({ commit, path }) => {
    const blob = objects.get(nameAt(commit, path));
    if (blob && blob.bytes.length <= MAX_FILE_BYTES) return new SourceFile(path, blob.bytes, blob.id);
    const isListed = objects.get(nameAt(commit, folderOf(path)))?.bytes.includes(` ${nameOf(path)}\0`);
    return !ok || isListed ? SourceFile.unreadable(path, "is not in this clone") : undefined;
  });
}

/** Each of these lines with the commit that wrote it. Without a commit, the file is read from the working folder. */
export function blame(
  git: Git,
  commit: string | undefined,
  path: string,
  lines: readonly number[],
): [number, string][] {
  const range = `-L${Math.min(...lines)},${Math.max(...lines)}`;
  const ranges = lines.length > MAX_RANGES ? [range] : lines.map((line) => `-L${line},${line}`);
  const options = ["--porcelain", "--no-textconv", "--no-ignore-revs-file", ...ranges];
  const { stdout } = git.attempt(["blame", ...options, ...(commit ? [commit] : []), "--", path], { env: NO_FETCHING });
  // A line's record starts with "COMMIT OLD-LINE LINE", and its text with a tab.
  return stdout
    .toString()
    .split("\n")
    .flatMap((record): [number, string][] => {
      const [id = "", , line] = record.split(" ");
      return isCommitId(id) && id !== "0".repeat(id.length) ? [[Number(line), id]] : [];
    });
}
