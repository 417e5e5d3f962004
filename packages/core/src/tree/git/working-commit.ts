import { copyFileSync, lstatSync, mkdtempSync, rmSync, type Stats, statSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MAX_FILE_BYTES } from "../../parse/limits.js";
import { unique } from "../../support/lists.js";
import type { Git } from "./git.js";
import { withoutFilters } from "./search.js";

/** With one author and one time, the same files make the same commit. */
const NOBODY = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "pmf"],
    [`GIT_${role}_EMAIL`, "pmf"],
    [`GIT_${role}_DATE`, "2000-01-01T00:00:00Z"],
  ]),
);
const SETTINGS = ["core.hooksPath=/dev/null", "core.splitIndex=false", "core.safecrlf=false"];

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/**
 * The working folder as a commit on top of `head`, or `head` itself where nothing differs. No branch and no index
 * changes, and git's garbage collection removes the commit in time. A file past pmf's limit is stored as an empty one.
 */
export function commitWorkingFolder(git: Git, gitFolder: string, head: string | undefined): string {
  const settings = [...withoutFilters(git), ...SETTINGS.flatMap((setting) => ["-c", setting])];
  const status = ["status", "--porcelain", "--untracked-files=normal", "--ignore-submodules=dirty", "--", "."];
  if (head !== undefined && git.ask([...settings, ...status]) === "") return head;

  const scratch = mkdtempSync(join(tmpdir(), "pmf-"));
  const env = { ...NOBODY, GIT_INDEX_FILE: join(scratch, "index") };
  const run = (args: readonly string[], input = ""): string =>
    git.bytes([...settings, ...args], { env, input }).toString();
  try {
    const index = statSync(join(gitFolder, "index"), { throwIfNoEntry: false });
    if (index) {
      copyFileSync(join(gitFolder, "index"), env.GIT_INDEX_FILE);
      // By this time git tells which files may have changed in the moment when it was written.
      utimesSync(env.GIT_INDEX_FILE, index.atime, index.mtime);
    }
    const listed = run(["ls-files", "-z", "--modified", "--others", "--exclude-standard"]).split("\0");
    // A path that ends in a slash is another repository, such as a worktree.
    const files = unique(listed)
      .filter((path) => path !== "" && !path.endsWith("/"))
      .map((path) => ({ path, stats: statsOf(join(git.folder, path)) }));
    const update = (options: readonly string[], fits: (stats: Stats | undefined) => boolean): void => {
      const paths = files.flatMap(({ path, stats }) => (fits(stats) ? `${path}\0` : []));
      if (paths.length > 0) run(["update-index", ...options, "-z", "--stdin"], paths.join(""));
    };
    const isLarge = (stats: Stats | undefined): boolean => (stats?.size ?? 0) > MAX_FILE_BYTES;
    update(["--force-remove"], (stats) => !stats);
    update(["--add", "--remove", "--replace"], (stats) => stats !== undefined && !isLarge(stats));
    const large = files.filter(({ stats }) => isLarge(stats));
    if (large.length > 0) {
      const [empty, prefix] = [run(["hash-object", "-w", "--stdin"]).trim(), git.ask(["rev-parse", "--show-prefix"])];
      const records = large.map(({ path }) => `100644 ${empty}\t${prefix ?? ""}${path}\0`);
      run(["update-index", "--add", "--replace", "-z", "--index-info"], records.join(""));
    }
    const tree = run(["write-tree", "--missing-ok"]).trim();
    const parent = head === undefined ? [] : ["-p", head];
    return run(["commit-tree", "--no-gpg-sign", ...parent, "-m", "The working folder", tree]).trim();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
