import type { Session } from "../session.js";
import type { CheckFlags } from "./flags.js";

/**
 * The pre-commit framework starts the same command for a commit and for `pre-commit run --all-files` or `--from-ref`.
 * Those two stage nothing, so `--staged` would pass any tree.
 */
export function underPreCommit(session: Session, flags: CheckFlags, env: NodeJS.ProcessEnv): CheckFlags {
  // git names the index to every commit's hook, also for an amend or an empty commit.
  if (!flags.staged || env.PRE_COMMIT !== "1" || env.GIT_INDEX_FILE) return flags;
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = env;
  if (from && to) return { ...flags, staged: false, range: `${from}..${to}` };

  const { git } = session.repository();
  const differs = (...options: string[]): boolean =>
    git.records(["diff", "--name-only", "--no-renames", "--ignore-submodules", "-z", ...options]).length > 0;
  // A plain `pre-commit run` tries the next commit, and first sets aside what is not staged.
  return differs("--cached") && !differs() ? flags : { ...flags, staged: false };
}
