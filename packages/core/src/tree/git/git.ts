import { codeOf, UserError } from "../../support/errors.js";
import { runProgram, startProgram } from "../../support/programs.js";
import { inheritedEnvironment } from "./environment.js";

export interface GitOptions {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Output past this many bytes ends the command, and the result says `overflowed`. */
  readonly maxBytes?: number;
}

export interface GitResult {
  readonly ok: boolean;
  /** From `start`, for a command such as grep, whose 1 is an answer. */
  readonly status?: number | null;
  readonly stdout: Buffer;
  /** The line of git's message that names the cause. */
  readonly complaint: string;
  readonly overflowed: boolean;
}

/** A user's settings must start no program, and change neither what git finds nor how it prints that. */
const SETTINGS = [
  "core.fsmonitor=false",
  "core.quotePath=false",
  "color.diff=false",
  "color.grep=false",
  "diff.algorithm=myers",
  "diff.ignoreSubmodules=dirty",
  "diff.orderFile=/dev/null",
  "diff.relative=false",
  "diff.renameLimit=1000",
  "grep.fullName=false",
  "grep.patternType=basic",
  "i18n.logOutputEncoding=UTF-8",
  "log.follow=false",
  "log.showRoot=true",
  "log.showSignature=false",
  "status.showUntrackedFiles=normal",
  "submodule.recurse=false",
].flatMap((setting) => ["-c", setting]);

/** The one way in which pmf runs git. Paths are relative to `folder`, which may lie below the repository's root. */
export class Git {
  readonly #env = inheritedEnvironment();

  constructor(readonly folder: string) {}

  /** How another library must start git, to run it as pmf does. */
  invocation(
    args: readonly string[],
    env?: GitOptions["env"],
  ): { args: string[]; cwd: string; env: Record<string, string> } {
    const defined = Object.entries({ ...this.#env, ...env }).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, value] as const],
    );
    return { args: [...SETTINGS, ...args], cwd: this.folder, env: Object.fromEntries(defined) };
  }

  attempt(args: readonly string[], { input, env, maxBytes = 2 ** 31 - 1 }: GitOptions = {}): GitResult {
    const { status, stdout, stderr, error } = runProgram("git", [...SETTINGS, ...args], {
      cwd: this.folder,
      env: { ...this.#env, ...env },
      input,
      maxBuffer: maxBytes,
    });
    if (codeOf(error) === "ENOENT") {
      return { ok: false, stdout: Buffer.alloc(0), complaint: "git is not on PATH; install it", overflowed: false };
    }
    return {
      ok: status === 0 && !error,
      stdout,
      complaint: causeIn(String(stderr)),
      overflowed: codeOf(error) === "ENOBUFS",
    };
  }

  bytes(args: readonly string[], options?: GitOptions): Buffer {
    return this.#outputOf(args, this.attempt(args, options));
  }

  /** The records of a command that was given `-z`. */
  records(args: readonly string[], options?: GitOptions): string[] {
    return recordsIn(this.bytes(args, options));
  }

  /** As `bytes`, while pmf does other work. */
  async startBytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    return this.#outputOf(args, await this.start(args, options));
  }

  async startRecords(args: readonly string[]): Promise<string[]> {
    return recordsIn(await this.startBytes(args));
  }

  /** The trimmed output, or undefined when git says no. */
  ask(args: readonly string[], options?: GitOptions): string | undefined {
    const { ok, stdout } = this.attempt(args, options);
    return ok ? stdout.toString().trim() : undefined;
  }

  /** Runs while pmf does other work. On `signal` it gives up at once, whatever git's own children do. */
  start(
    args: readonly string[],
    { env, input, signal }: Pick<GitOptions, "env" | "input"> & { signal?: AbortSignal } = {},
  ): Promise<GitResult> {
    return new Promise((settle) => {
      const child = startProgram("git", [...SETTINGS, ...args], {
        cwd: this.folder,
        env: { ...this.#env, ...env },
        signal,
      });
      // A git that ends before it has read its input says why itself.
      child.stdin.on("error", () => undefined).end(input);
      const output: Buffer[] = [];
      let errors = "";
      child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
      child.stderr.on("data", (chunk: Buffer) => (errors += chunk.toString()));
      child.on("close", (status) => {
        settle({
          ok: status === 0,
          status,
          stdout: Buffer.concat(output),
          complaint: causeIn(errors),
          overflowed: false,
        });
      });
      child.on("error", (error) => {
        child.stdout.destroy();
        child.stderr.destroy();
        settle({
          ok: false,
          stdout: Buffer.alloc(0),
          complaint: signal?.aborted ? "no answer in time" : error.message,
          overflowed: false,
        });
      });
    });
  }

  #outputOf(args: readonly string[], { ok, stdout, complaint }: GitResult): Buffer {
    if (!ok) throw new UserError(`git ${args[0] ?? ""} failed in ${this.folder}: ${complaint}`);
    return stdout;
  }
}

function recordsIn(output: Buffer): string[] {
  return output.toString().split("\0").filter(Boolean);
}

/** The line of git's message that names the cause. */
export function causeIn(stderr: string): string {
  const lines = stderr.trim().split("\n");
  return (lines.find((line) => /^(?:fatal|error): /.test(line)) ?? lines[0] ?? "").replace(/^(?:fatal|error): /, "");
}
