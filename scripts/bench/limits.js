// Makes repositories whose one state is at or past a limit.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @param {string} rest */
const state = (rest) => `{"current_phase":"implement",${rest}}`;
/** @param {number} n */
const task = (n) => ({ id: `T${n}`, title: `Build part ${n}`.padEnd(120, "."), status: "done" });

/** @type {Record<string, () => string>} */
export const STATES_AT_LIMITS = {
  "200 MB": () => state(`"note":"${"x".repeat(200_000_000)}"`),
  "100,000 levels of nesting": () => state(`"note":${"[".repeat(100_000)}${"]".repeat(100_000)}`),
  "100,000 tasks, just under 16 MiB": () =>
    state(`"tasks":${JSON.stringify(Array.from({ length: 100_000 }, (_, n) => task(n)))}`),
};

/**
 * The state is staged, after two empty commits.
 * @param {string} folder
 * @param {string} text
 */
export function generateWithState(folder, text) {
  const path = join(folder, ".claude/features/big/state.json");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  const identity = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];
  const commit = ["commit", "--quiet", "--no-verify", "--no-gpg-sign", "--allow-empty", "--message=Start"];
  for (const args of [["init", "--quiet"], commit, commit, ["add", "."]])
    execFileSync("git", [...identity, ...args], { cwd: folder });
}
