import { existsSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { writeWhole } from "@pmf/core/run/write";
import type { Git } from "@pmf/core/tree/git/git";

/**
 * Runs a fetch that has a depth. git cuts the history there even where the checkout already had more, and has no
 * option against that, so such cuts are taken out of its list again. The commits behind them are still here.
 */
export async function keepingHistory<Result>(git: Git, fetch: () => Promise<Result>): Promise<Result> {
  const file = resolve(git.folder, git.ask(["rev-parse", "--git-path", "shallow"]) ?? ".git/shallow");
  const cuts = (): string[] => (existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : []);
  const whole = new Set(git.ask(["rev-list", "--all"])?.split("\n"));
  for (const id of cuts()) whole.delete(id);

  const result = await fetch();
  const made = cuts();
  const needed = made.filter((id) => !whole.has(id));
  if (needed.length === made.length) return result;
  if (needed.length > 0) writeWhole(file, `${needed.join("\n")}\n`);
  else rmSync(file);
  return result;
}
