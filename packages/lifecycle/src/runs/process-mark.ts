import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

// Runners start browsers and servers in process groups of their own. Those still inherit the run's environment.

/** The name of a variable that no other run has. */
export const newMark = (): string => `PMF_RUN_${randomBytes(8).toString("hex")}`;

/** Ends each process that has the variable. Only Linux shows that, in /proc. */
export function killMarked(mark: string): void {
  if (process.platform !== "linux") return;
  const killed = new Set<number>();
  const killIfMarked = (pid: number): void => {
    try {
      if (killed.has(pid) || !readFileSync(`/proc/${pid}/environ`).includes(`${mark}=`)) return;
      process.kill(pid, "SIGKILL");
      killed.add(pid);
    } catch {
      // It has ended, or is another user's.
    }
  };
  // One of them may start another while the list is read.
  for (let before = -1; before < killed.size;) {
    before = killed.size;
    readdirSync("/proc").map(Number).filter(Number.isInteger).forEach(killIfMarked);
  }
}
