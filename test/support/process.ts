import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";

export const PROJECT = join(import.meta.dirname, "../..");
export const ACTIONS = readdirSync(join(PROJECT, "actions"));

export const IS_WINDOWS = process.platform === "win32";

/** The committed bundles and action folders, far from any node_modules. */
export const installed = () => inject("shared");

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
