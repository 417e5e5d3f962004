import type { Git } from "./git.js";

/** The first whose `rev-parse` knows `--end-of-options`. An older one answers that no commit exists. */
const OLDEST = [2, 30] as const;

/** What to tell a user whose git is too old. */
export async function gitVersionFault(git: Git): Promise<string | undefined> {
  const { stdout } = await git.start(["version"]);
  const [found, major, minor] = /(\d+)\.(\d+)\S*/.exec(stdout.toString()) ?? [];
  return found !== undefined && (Number(major) - OLDEST[0] || Number(minor) - OLDEST[1]) < 0
    ? `git ${found} is older than ${OLDEST.join(".")}, the oldest that pmf works with, so its results may be wrong. Update git.`
    : undefined;
}
