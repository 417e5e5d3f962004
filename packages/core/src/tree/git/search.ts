import { unique } from "../../support/lists.js";
import type { Git } from "./git.js";
import { NO_FETCHING } from "./partial-clone.js";

/** Where git is to look: in the tracked files on disk, in the index or in a commit. */
export type Place = { readonly in: "folder" | "index" } | { readonly in: "commit"; readonly commit: string };

const MAX_ENDINGS = 200;

/** Patterns that cover these files, so that git does not unpack snapshots and images. None stands for all. */
function endingsOf(paths: readonly string[]): string[] {
  const endings = unique(paths.map((path) => path.slice(Math.max(path.lastIndexOf("."), path.lastIndexOf("/") + 1))));
  return endings.length > MAX_ENDINGS ? [] : endings.map((ending) => `*${ending.replaceAll(/[*?[\\]/g, "?")}`);
}

/** Those of the tracked files that contain one of the words, or all if git cannot tell. It passes over a blob that it lacks. */
export async function grep(
  git: Git,
  place: Place,
  words: readonly string[],
  paths: readonly string[],
): Promise<{ found: readonly string[]; isWhole: boolean }> {
  if (paths.length === 0) return { found: [], isWhole: true };
  const where = place.in === "commit" ? [place.commit] : place.in === "index" ? ["--cached"] : [];
  // With -I, an attribute such as -diff would hide a file.
  const args = ["grep", "-l", "-z", "-a", "-F", ...words.flatMap((word) => ["-e", word]), ...where];
  const { stdout, complaint, status } = await git.start([...args, "--", ...endingsOf(paths)], { env: NO_FETCHING });
  const prefix = place.in === "commit" ? `${place.commit}:` : "";
  const hits = new Set(stdout.toString().split("\0"));
  const hasEnded = status === 0 || status === 1;
  return { found: paths.filter((path) => !hasEnded || hits.has(prefix + path)), isWhole: complaint === "" };
}

/** The options that turn git's filters off, since each is a program. */
export function withoutFilters(git: Git): string[] {
  const keys = git.ask(["config", "--name-only", "--get-regexp", String.raw`^filter\.`])?.split("\n") ?? [];
  return keys.flatMap((key) => ["-c", `${key}=`]);
}

/** The tracked files that differ from the index. */
export function modifiedFiles(git: Git): Set<string> {
  return new Set(git.records([...withoutFilters(git), "ls-files", "-z", "--modified"], { env: NO_FETCHING }));
}
