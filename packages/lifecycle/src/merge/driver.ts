import { writeWhole } from "@pmf/core/run/write";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordStore } from "../records/record-store.js";
import { markOf, withoutBlock } from "../setup/hook/script.js";
import { mergedPaths } from "./merged-paths.js";

/** The exit code with which `pmf merge-driver` says that it has written conflict markers. */
export const CONFLICT_WRITTEN = 10;

// Without pmf, git's own merge takes over. After any other end, as by a kill, both sides are shown as a conflict.
const COMMAND = [
  "node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",
  '[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js',
  '[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B',
  '"$node" "$script" merge-driver -- %O %A %B %P',
  `case $? in 0) exit 0 ;; ${CONFLICT_WRITTEN}) exit 1 ;; esac`,
  ": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1",
].join("; ");

/** Inside .git, so that it holds on every branch and in every worktree, with nothing to commit. */
const attributesPath = ({ repository }: RecordStore): string =>
  join(repository.requireCheckout().commonFolder, "info/attributes");
const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

function attributesBlock({ repository, config }: RecordStore): string {
  const { prefix } = repository.requireCheckout();
  const lines = mergedPaths(config, prefix).map((glob) => `${JSON.stringify(`/${glob}`)} merge=pmf\n`);
  return `# >>> ${markOf(prefix)}: written by "pmf hook install"\n${lines.join("")}# <<< ${markOf(prefix)}\n`;
}

export function driverState(store: RecordStore): "current" | "outdated" | "missing" {
  const command = store.repository.git.ask(["config", "merge.pmf.driver"]);
  if (command === undefined) return "missing";
  return command === COMMAND && textOf(attributesPath(store)).includes(attributesBlock(store)) ? "current" : "outdated";
}

export function installDriver(store: RecordStore): void {
  const { git, prefix } = store.repository.requireCheckout();
  git.bytes(["config", "--local", "merge.pmf.name", "pmf's records, by meaning"]);
  git.bytes(["config", "--local", "merge.pmf.driver", COMMAND]);
  const others = withoutBlock(textOf(attributesPath(store)), prefix);
  writeWhole(attributesPath(store), attributesBlock(store) + others);
}

/** Whether another project of the repository still uses the driver. */
export function uninstallDriver(store: RecordStore): boolean {
  const { git, prefix } = store.repository.requireCheckout();
  const text = textOf(attributesPath(store));
  const rest = withoutBlock(text, prefix);
  if (rest !== text) writeWhole(attributesPath(store), rest);
  if (!rest.includes("merge=pmf")) git.attempt(["config", "--local", "--remove-section", "merge.pmf"]);
  return rest.includes("merge=pmf");
}
