// The only file that starts programs, which lint holds to.
import {
  type ChildProcessByStdio,
  spawn,
  type SpawnOptions,
  spawnSync,
  type SpawnSyncOptionsWithBufferEncoding,
  type SpawnSyncReturns,
} from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import type { Readable, Writable } from "node:stream";

export function isExecutable(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The file of a program on PATH. The system's own search could find one of the repository's: Windows tries the current
 * folder first, and any system follows a relative entry such as node_modules/.bin.
 */
export function programFile(
  name: string,
  platform = process.platform,
  path = process.env.PATH ?? "/usr/bin:/bin",
): string {
  const fileIn = (folder: string): string => join(folder, platform === "win32" ? `${name}.exe` : name);
  const folders = path.split(delimiter).map((folder) => folder.replaceAll('"', ""));
  // Starting a file that is not there fails as a missing program does.
  return (
    folders.filter(isAbsolute).map(fileIn).find(isExecutable) ?? fileIn(join(dirname(process.execPath), "not on PATH"))
  );
}

/** For @actions/exec, which splits its first argument at spaces. */
export const programForExec = (name: string): string => `"${programFile(name)}"`;

type Piped = ChildProcessByStdio<Writable, Readable, Readable>;

export function runProgram(
  name: string,
  args: readonly string[],
  options: Omit<SpawnSyncOptionsWithBufferEncoding, "shell"> = {},
): SpawnSyncReturns<Buffer> {
  return spawnSync(programFile(name), args, options);
}

export function startProgram(name: string, args: readonly string[], options: Omit<SpawnOptions, "shell">): Piped {
  return spawn(programFile(name), args, { ...options, stdio: "pipe" });
}

/** As one word for a POSIX shell. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The first line outlives a pmf that is killed: it waits for the end of its input, and then ends its whole group. */
const GUARDED = `exec 3<&0 </dev/null; (read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 &
exec /bin/sh -c "$1" 3<&-`;

/** Starts a command line that the user has asked pmf to run, in a process group of its own where there are such. */
export function startUsersCommand(command: string, options: Pick<SpawnOptions, "cwd" | "env">): Piped {
  if (process.platform !== "win32")
    return spawn("/bin/sh", ["-c", GUARDED, "sh", command], { ...options, detached: true, stdio: "pipe" });
  const child = spawn(command, { ...options, shell: programFile("cmd"), stdio: "pipe" });
  child.stdin.end();
  return child;
}
