import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "@pmf/cli/run-command";
import { inject, vi } from "vitest";

export const PROJECT = join(import.meta.dirname, "../..");
export const ACTIONS = readdirSync(join(PROJECT, "actions"));

export const IS_WINDOWS = process.platform === "win32";

/** The committed bundles and action folders, far from any node_modules. */
export const installed = () => inject("shared");

let isBusy = false;

/**
 * Runs the command's source in this process, which saves most of a short test's time. Undefined while another command
 * is running here, since they would share the working folder and the output.
 */
export function runHere(args: string[], cwd: string) {
  if (isBusy) return undefined;
  isBusy = true;
  const output = { stdout: "", stderr: "" };
  const [folder, argv] = [process.cwd(), process.argv];
  const writers = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += String(text)))),
  );
  process.argv = [process.execPath, join(installed(), "dist/pmf/index.js"), ...args];
  process.chdir(cwd);
  return runCommand(args)
    .then(() => ({ code: Number(process.exitCode ?? 0), ...output }))
    .finally(() => {
      for (const writer of writers) writer.mockRestore();
      process.chdir(folder);
      [process.argv, process.exitCode, isBusy] = [argv, undefined, false];
    });
}

export type Env = Record<string, string | undefined>;

/** Without blocking, since the stand-in answers from this very process. */
export async function run(command: string, args: string[], cwd: string, env: Env = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (chunk: string) => (output.stdout += chunk));
  child.stderr.setEncoding("utf8").on("data", (chunk: string) => (output.stderr += chunk));
  await once(child, "close");
  return { code: child.exitCode, ...output };
}

/** On Windows, npm and what it installs are scripts, which Node does not start by itself. */
export function runScript(script: string, args: string[], cwd: string, env: Env = {}) {
  return IS_WINDOWS ? run("cmd", ["/d", "/c", script, ...args], cwd, env) : run(script, args, cwd, env);
}
