import { realpathSync } from "node:fs";
import type { HookChange } from "@pmf/lifecycle/hook/install";
import type { Installation } from "@pmf/lifecycle/hook/script";

/** This very pmf, for a hook to call. */
export function thisInstallation(): Installation {
  return { node: process.execPath, script: realpathSync(process.argv[1] ?? "") };
}

export function describeHookChange({ path, outcome, setAside }: HookChange): string[] {
  const sentences = {
    installed: `Installed the commit hook in ${path}.`,
    unchanged: `The commit hook is already in ${path}.`,
    removed: `Removed pmf from ${path}.`,
    absent: `pmf is not in ${path}.`,
  };
  return [
    sentences[outcome],
    ...(setAside ? [`The hook that was there is now ${setAside}, and runs after pmf as it did before.`] : []),
  ];
}
