import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { lacksHook } from "@pmf/lifecycle/setup/hook/clone-setup";
import type { HookChange } from "@pmf/lifecycle/setup/hook/install";
import type { Installation } from "@pmf/lifecycle/setup/hook/script";
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { remark } from "./terminal.js";

/** This very pmf, for a hook to call. */
export function thisInstallation(): Installation {
  return { node: process.execPath, script: realpathSync(process.argv[1] ?? "") };
}

export const starterFolder = (): string => join(dirname(thisInstallation().script), "starter");

export function describeHookChange({ path, outcome, setAside, manager, steps = [] }: HookChange): string[] {
  const sentences = {
    installed: `Installed the commit hook in ${path}.`,
    unchanged: `The commit hook is already in ${path}.`,
    removed: `Removed pmf from ${path}.`,
    "not installed": "The commit hook is not installed, so commits are not checked here.",
    left: `The block in ${path} no longer acts in this clone. Other repositories may need it; --shared removes it.`,
    absent: `pmf is not in ${path}.`,
  };
  return [
    sentences[outcome],
    ...(setAside ? [`The hook that was there is now ${setAside}, and runs after pmf as it did before.`] : []),
    ...(manager && outcome === "installed" ? [`${manager} runs it from there, so commit what has changed.`] : []),
    ...steps,
  ];
}

export function remindOfHook(store: RecordStore): void {
  if (store.options.cache?.isCi !== true && lacksHook(store))
    remark("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.");
}
