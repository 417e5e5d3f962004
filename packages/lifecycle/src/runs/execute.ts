import { NOT_FOUND } from "@pmf/core/checks/features/test-runs";
import { runProgram, startUsersCommand } from "@pmf/core/support/programs";
import { killMarked, newMark } from "./process-mark.js";

export interface Job {
  readonly command: string;
  readonly cwd: string;
  readonly timeoutSeconds: number;
  readonly env?: Readonly<Record<string, string>>;
}

export type Show = (chunk: string, stream: "stdout" | "stderr") => void;

/** Its keys are stored. */
export interface Exit {
  /** Null unless the command came to its own end. */
  readonly exit_code: number | null;
  readonly timed_out: boolean;
  readonly interrupted?: true;
  readonly seconds: number;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** How long a command that is stopped has to tidy up, such as to remove its containers. */
const GRACE_MS = 3000;

function signalGroup(child: ReturnType<typeof startUsersCommand>, signal: "SIGINT" | "SIGKILL"): void {
  try {
    if (child.pid === undefined) return;
    if (process.platform !== "win32") process.kill(-child.pid, signal);
    else if (child.exitCode === null) runProgram("taskkill", ["/PID", String(child.pid), "/T", "/F"]);
  } catch {
    // Nothing of it is left.
  }
}

/** The only place where pmf runs anything of the repository's. What the command has started ends with it. */
export function execute({ command, cwd, timeoutSeconds, env }: Job, show: Show): Promise<Exit> {
  return new Promise((settle, fail) => {
    const [started, mark] = [Date.now(), newMark()];
    const child = startUsersCommand(command, { cwd, env: { ...process.env, ...env, [mark]: "1" } });
    let cause: "time" | "signal" | undefined;
    const stop = (why: typeof cause): void => {
      signalGroup(child, cause ? "SIGKILL" : "SIGINT");
      cause ??= why;
      clearTimeout(timer);
      timer = setTimeout(stop, GRACE_MS, why);
    };
    const interrupt = (): void => {
      stop("signal");
    };
    let timer = setTimeout(stop, timeoutSeconds * 1000, "time");
    for (const signal of SIGNALS) process.on(signal, interrupt);
    for (const stream of ["stdout", "stderr"] as const)
      child[stream].setEncoding("utf8").on("data", (chunk: string) => {
        show(chunk, stream);
      });
    const finish = (): void => {
      settle({
        exit_code: cause ? null : child.exitCode,
        timed_out: cause === "time",
        interrupted: cause === "signal" || undefined,
        seconds: (Date.now() - started) / 1000,
      });
    };
    child.on("error", fail).on("close", finish);
    child.on("exit", () => {
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, interrupt);
      signalGroup(child, "SIGKILL");
      // A run that came to its own end may leave a daemon on purpose, as Gradle does.
      if (cause) killMarked(mark);
      // A daemon that left the group may hold the pipes open for ever.
      setTimeout(finish, 1000).unref();
    });
  });
}

export function describeExit({ exit_code, timed_out, interrupted, seconds = 0 }: Partial<Exit>): string {
  if (timed_out) return "it ran out of time";
  if (interrupted) return "it was interrupted";
  return exit_code === NOT_FOUND ? "a program was not found" : `exit code ${exit_code ?? "none"} after ${seconds} s`;
}
