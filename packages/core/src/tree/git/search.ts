import type { Git } from "./git.js";
import { NO_FETCHING } from "./partial-clone.js";

/** Where git is to look: in the tracked files on disk, in the index or in a commit. */
export type Place = { readonly in: "folder" | "index" } | { readonly in: "commit"; readonly commit: string };

/** Those of the tracked files that contain one of the words. All of them, if git cannot tell. */
export function grep(git: Git, place: Place, words: readonly string[], paths: readonly string[]): readonly string[] {
  if (paths.length === 0) return paths;
  const where = place.in === "commit" ? [place.commit] : place.in === "index" ? ["--cached"] : [];
  // With -I, an attribute such as -diff would hide a file.
  const { stdout, complaint } = git.attempt(["grep", "-l", "-z", "-a", "-F", "-f", "-", ...where, "--"], {
    input: words.join("\n"),
    env: NO_FETCHING,
  });
  if (complaint !== "") return paths;
  const prefix = place.in === "commit" ? `${place.commit}:` : "";
  const found = new Set(stdout.toString().split("\0"));
  return paths.filter((path) => found.has(prefix + path));
}

/** The tracked files that differ from the index. Filters are turned off, since each is a program. */
export function modifiedFiles(git: Git): Set<string> {
  const keys = git.ask(["config", "--name-only", "--get-regexp", String.raw`^filter\.`])?.split("\n") ?? [];
  const settings = keys.flatMap((key) => ["-c", `${key}=`]);
  return new Set(git.records([...settings, "ls-files", "-z", "--modified"], { env: NO_FETCHING }));
}
