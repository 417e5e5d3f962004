import { existsSync, readFileSync } from "node:fs";
import { runProgram } from "@pmf/core/support/programs";

/** A hook manager, npx and their shells stand between git and pmf. */
const MAX_ANCESTORS = 12;

function processOf(id: number): { parent: number; args: string[] } {
  if (existsSync(`/proc/${id}/stat`))
    return {
      parent: Number(
        readFileSync(`/proc/${id}/stat`, "utf8")
          .replace(/^[^]*\) \S /, "")
          .split(" ", 1)[0],
      ),
      args: readFileSync(`/proc/${id}/cmdline`, "utf8").split("\0"),
    };
  const { stdout, error } = runProgram("ps", ["-o", "ppid=", "-o", "args=", "-p", String(id)]);
  const [parent, ...args] = error ? [] : stdout.toString().trim().split(/\s+/);
  return { parent: Number(parent), args };
}

/** Git does not tell a hook about --amend, but its command line does. Where that cannot be read, the answer is no. */
export function isUnderAmend(): boolean {
  let id = process.ppid;
  for (let depth = 0; depth < MAX_ANCESTORS && id > 1; depth++) {
    const { parent, args } = processOf(id);
    if (/(?:^|[/\\])git(?:\.exe)?$/.test(args[0] ?? "") && args.includes("commit")) return args.includes("--amend");
    id = parent;
  }
  return false;
}
