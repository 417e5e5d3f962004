import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { runProgram } from "../../support/programs.js";

const SAMPLED_PATHS = 50;
/** These change what a path means, which settings are read or where git's words go. git hands some on to its hooks. */
const USERS_OWN = [
  "GIT_LITERAL_PATHSPECS",
  "GIT_GLOB_PATHSPECS",
  "GIT_NOGLOB_PATHSPECS",
  "GIT_ICASE_PATHSPECS",
  "GIT_CONFIG",
  "GIT_REDIRECT_STDOUT",
  "GIT_REDIRECT_STDERR",
];

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** With --work-tree nothing records the top, so it is the folder in which most of the index's files are found. */
function topByIndex(folders: readonly string[], gitFolder: string, index: string): string | undefined {
  const env = { ...process.env, GIT_DIR: gitFolder, GIT_INDEX_FILE: index, GIT_WORK_TREE: "." };
  const { stdout } = runProgram("git", ["-c", "core.fsmonitor=false", "ls-files", "-z"], {
    env,
    maxBuffer: 2 ** 31 - 1,
  });
  const paths = String(stdout).split("\0").filter(Boolean);
  const sample = paths.filter((_path, n) => n % Math.ceil(paths.length / SAMPLED_PATHS) === 0);
  const counts = folders.map((folder) => sample.filter((path) => existsSync(join(folder, path))).length);
  return folders[counts.indexOf(Math.max(...counts))];
}

/** Where git started the hook, which may have changed folder since. */
function topOfWorkTree({ GIT_DIR, GIT_WORK_TREE }: NodeJS.ProcessEnv, index: string): string | undefined {
  const folders = foldersFrom(process.cwd());
  if (GIT_WORK_TREE && isAbsolute(GIT_WORK_TREE)) return GIT_WORK_TREE;
  if (!GIT_DIR || !isAbsolute(GIT_DIR)) return folders.find((folder) => existsSync(join(folder, GIT_DIR ?? ".git")));
  const isOwner = (folder: string): boolean => {
    const link = join(folder, ".git");
    try {
      const named = existsSync(join(link, "HEAD"))
        ? link
        : resolve(folder, readFileSync(link, "utf8").replace("gitdir:", "").trim());
      return realpathSync(named) === realpathSync(GIT_DIR);
    } catch {
      return false;
    }
  };
  return (
    (GIT_WORK_TREE ? undefined : folders.find(isOwner)) ??
    (isAbsolute(index) ? topByIndex(folders, GIT_DIR, index) : undefined)
  );
}

/** Git gives a hook its GIT_* paths relative to the top of the work tree. They are made absolute, since pmf runs git elsewhere. */
export function inheritedEnvironment(): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = { ...process.env, GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" };
  for (const name of USERS_OWN) env[name] = undefined;
  const top = (env.GIT_INDEX_FILE ? topOfWorkTree(env, env.GIT_INDEX_FILE) : undefined) ?? ".";
  if (env.GIT_DIR) env.GIT_WORK_TREE ??= ".";
  for (const name of ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"]) {
    const path = env[name];
    if (path) env[name] = resolve(top, path);
  }
  return env;
}
