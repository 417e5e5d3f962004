import { messageOf, UserError } from "../support/errors.js";

class CrashAtFile extends Error {
  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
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

/** The error that ends the run when a rule has thrown one. It names the rule and, where that is known, the file. */
export function crashOf(code: string, error: unknown): Error {
  if (error instanceof UserError) return error;
  const [place, cause] = error instanceof CrashAtFile ? [` on ${error.path}`, error.cause] : ["", error];
  const crash = new Error(`the rule ${code} crashed${place}: ${messageOf(cause)}`, { cause });
  if (cause instanceof Error) crash.stack = `${crash.message}\n${cause.stack ?? ""}`;
  return crash;
}
