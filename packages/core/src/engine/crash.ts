import { SourceFile } from "../parse/source-file.js";
import { messageOf, UserError } from "../support/errors.js";
import { keysBehind } from "../support/memo.js";
import type { Tree } from "../tree/tree.js";

/** Why a file was set aside, as the end of a sentence about it. */
export const CRASHED = "made a rule crash";

class CrashAtFile extends Error {
  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
  }
}

/** A rule has thrown. With a `file`, the run can go on without that. */
export class RuleCrash extends Error {
  constructor(
    readonly code: string,
    readonly file: SourceFile | undefined,
    path: string | undefined,
    cause: unknown,
  ) {
    super(`the rule ${code} crashed${path === undefined ? "" : ` on ${path}`}: ${messageOf(cause)}`, { cause });
    if (cause instanceof Error) this.stack = `${this.message}\n${cause.stack ?? ""}`;
  }
}

/** Notes which file a rule was looking at, should it crash. */
export function atFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError || error instanceof CrashAtFile ? error : new CrashAtFile(path, error);
  }
}

/** What a rule has thrown, with the file that was being parsed, or else the one that was being checked. */
export function crashOf({ code, isExtra }: { code: string; isExtra?: boolean }, error: unknown, tree: Tree): Error {
  if (error instanceof UserError) return error;
  const [checked, cause] = error instanceof CrashAtFile ? [error.path, error.cause] : [undefined, error];
  const parsed = keysBehind(cause).find((key) => key instanceof SourceFile);
  const file = parsed ?? (checked === undefined ? undefined : tree.read(checked));
  // A caller's own rule is the caller's to mend, and a file that was not read cannot be the cause.
  return new RuleCrash(code, isExtra || file?.unreadable ? undefined : file, file?.path ?? checked, cause);
}
