// Times whole processes. Commands take turns, so that a busy moment slows them all alike.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Without `args`, a shell runs `program`, and any exit code is accepted but the shell's own for "cannot run".
 * @typedef {{ label: string, program: string, args?: string[], prepare?: () => void }} Command
 */

const MEMORY_HOOK = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

/**
 * @param {Command} command
 * @param {string} cwd
 * @param {Record<string, string>} [env]
 */
function time({ label, program, args, prepare }, cwd, env) {
  prepare?.();
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args ?? [], {
    cwd,
    env: { ...process.env, ...env },
    shell: !args,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
  });
  if (status === null || status > (args ? 1 : 125)) throw new Error(`${label} could not run: ${String(stderr)}`);
  return performance.now() - start;
}

/**
 * Each command's median in milliseconds, and its peak memory in MiB where it is a Node program.
 * @param {Command[]} commands
 * @param {{ cwd: string, runs: number, scratch: string }} options
 */
export function measure(commands, { cwd, runs, scratch }) {
  const file = join(scratch, "memory");
  // The run that measures memory is also the warm-up.
  const results = commands.map((command) => {
    writeFileSync(file, "");
    time(command, cwd, { BENCH_MEMORY_FILE: file, NODE_OPTIONS: `--require ${JSON.stringify(MEMORY_HOOK)}` });
    const peak = Math.max(...readFileSync(file, "utf8").split("\n").map(Number));
    return { command, memory: peak > 0 ? peak / 1024 : undefined, times: /** @type {number[]} */ ([]) };
  });
  for (let run = 0; run < runs; run++) for (const { command, times } of results) times.push(time(command, cwd));
  return results.map(({ command, memory, times }) => ({
    label: command.label,
    median: times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? NaN,
    memory,
  }));
}
