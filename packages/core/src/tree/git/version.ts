import type { Git } from "./git.js";

/**
 * For the command, the first git whose `rev-parse` knows `--end-of-options`: an older one answers that no commit exists.
 * For the actions, the first that takes its settings from the environment.
 */
const OLDEST = { command: [2, 30], actions: [2, 32] } as const;

/** What to tell a user whose git is too old. */
export async function gitVersionFault(git: Git, user: keyof typeof OLDEST): Promise<string | undefined> {
  const oldest = OLDEST[user];
  const { stdout } = await git.start(["version"]);
  const [found, major, minor] = /(\d+)\.(\d+)\S*/.exec(stdout.toString()) ?? [];
  return found !== undefined && (Number(major) - oldest[0] || Number(minor) - oldest[1]) < 0
    ? `git ${found} is older than ${oldest.join(".")}, the oldest that pmf works with, so its results may be wrong. Update git.`
    : undefined;
}
