/** A mistake that the user can mend. Its message is one line, naming the cause and the mend. */
export class UserError extends Error {
  override readonly name = "UserError";
}

/** A partial clone could not get a file that was asked for. */
export class FetchError extends UserError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** The one line that stands for an error which ended a run. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (error instanceof Error && "syscall" in error) return `${error.message}. Check the path and its permissions.`;
  return `internal error: ${messageOf(error)}. Please report it; PMF_DEBUG=1 shows the stack.`;
}
